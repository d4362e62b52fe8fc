/* Every figure that a panel file can state. This one table drives the file's reader and writer,
 * the Datasheet page, the panel editor and the comparison. */
#pragma once

#include <glib.h>

typedef enum {
  PS_GROUP_MECHANICAL,
  PS_GROUP_OPTICAL,
  PS_GROUP_TIMING,
  PS_GROUP_LINK,
  PS_GROUP_SUPPLY,
  PS_GROUP_BACKLIGHT,
  PS_GROUP_ENVIRONMENT,
  PS_N_GROUPS,
} PsGroup;

/* The groups' keys in a panel file; NULL-terminated. */
extern const char *const ps_group_keys[];
const char *ps_group_label(PsGroup group);

typedef enum {
  PS_Q_DIAGONAL,
  PS_Q_ACTIVE_WIDTH,
  PS_Q_ACTIVE_HEIGHT,
  PS_Q_PITCH_H,
  PS_Q_PITCH_V,
  PS_Q_WIDTH,
  PS_Q_HEIGHT,
  PS_Q_THICKNESS,
  PS_Q_GLASS,
  PS_Q_WEIGHT,

  PS_Q_LUMINANCE,
  PS_Q_CONTRAST,
  PS_Q_ANGLE_LEFT,
  PS_Q_ANGLE_RIGHT,
  PS_Q_ANGLE_UP,
  PS_Q_ANGLE_DOWN,
  PS_Q_UNIFORMITY_5,
  PS_Q_UNIFORMITY_13,
  PS_Q_CROSSTALK,
  PS_Q_RESPONSE,
  PS_Q_TO_BLACK,
  PS_Q_TO_WHITE,
  PS_Q_RED_X,
  PS_Q_RED_Y,
  PS_Q_GREEN_X,
  PS_Q_GREEN_Y,
  PS_Q_BLUE_X,
  PS_Q_BLUE_Y,
  PS_Q_WHITE_X,
  PS_Q_WHITE_Y,
  PS_Q_GAMUT,
  PS_Q_GAMMA,

  PS_Q_CLOCK,
  PS_Q_FRAME_RATE,
  PS_Q_H_ACTIVE,
  PS_Q_H_TOTAL,
  PS_Q_H_BLANKING,
  PS_Q_V_ACTIVE,
  PS_Q_V_TOTAL,
  PS_Q_V_BLANKING,
  PS_Q_FRAME_TOTAL,

  PS_Q_CHANNELS,
  PS_Q_VID,
  PS_Q_VTH,
  PS_Q_VTL,
  PS_Q_VCM,
  PS_Q_SKEW,
  PS_Q_TRANSITION,
  PS_Q_IMBALANCE,
  PS_Q_TERMINATION,

  PS_Q_VDD,
  PS_Q_VDD_RIPPLE,
  PS_Q_VDD_INRUSH,
  PS_Q_VDD_CURRENT,
  PS_Q_VDD_POWER,
  PS_Q_VEDID,
  PS_Q_VLED,
  PS_Q_VLED_INRUSH,
  PS_Q_VLED_CURRENT,
  PS_Q_VLED_POWER,
  PS_Q_POWER,

  PS_Q_PWM_FREQUENCY,
  PS_Q_DUTY,
  PS_Q_PWM_HIGH,
  PS_Q_PWM_LOW,
  PS_Q_ENABLE_HIGH,
  PS_Q_ENABLE_LOW,
  PS_Q_PULL,
  PS_Q_LED_VOLTAGE,
  PS_Q_LED_CURRENT,
  PS_Q_LED_POWER,
  PS_Q_LED_STRINGS,
  PS_Q_LED_LIFE,

  PS_Q_TEMPERATURE,
  PS_Q_STORAGE_TEMPERATURE,
  PS_Q_HUMIDITY,
  PS_Q_STORAGE_HUMIDITY,
  PS_Q_WET_BULB,
  PS_Q_MTBF,

  PS_N_QUANTITIES,
} PsQuantity;

typedef struct {
  PsGroup group;
  const char *key;   /* within the group's object */
  const char *label; /* not yet translated */
  const char *unit;
} PsQuantityInfo;

extern const PsQuantityInfo ps_quantities[PS_N_QUANTITIES];
const char *ps_quantity_label(PsQuantity quantity);
