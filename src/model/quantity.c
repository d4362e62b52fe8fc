#include "model/quantity.h"

#include <glib/gi18n.h>

const char *const ps_group_keys[] = {
  "mechanical", "optical", "timing", "link", "supply", "backlight", "environment", NULL,
};

const PsQuantityInfo ps_quantities[PS_N_QUANTITIES] = {
  [PS_Q_DIAGONAL] = { PS_GROUP_MECHANICAL, "diagonal_mm", N_("Diagonal"), "mm" },
  [PS_Q_ACTIVE_WIDTH] = { PS_GROUP_MECHANICAL, "active_width_mm", N_("Active width"), "mm" },
  [PS_Q_ACTIVE_HEIGHT] = { PS_GROUP_MECHANICAL, "active_height_mm", N_("Active height"), "mm" },
  [PS_Q_PITCH_H] = { PS_GROUP_MECHANICAL, "pitch_h_mm", N_("Horizontal pixel pitch"), "mm" },
  [PS_Q_PITCH_V] = { PS_GROUP_MECHANICAL, "pitch_v_mm", N_("Vertical pixel pitch"), "mm" },
  [PS_Q_WIDTH] = { PS_GROUP_MECHANICAL, "width_mm", N_("Outline width"), "mm" },
  [PS_Q_HEIGHT] = { PS_GROUP_MECHANICAL, "height_mm", N_("Outline height"), "mm" },
  [PS_Q_THICKNESS] = { PS_GROUP_MECHANICAL, "thickness_mm", N_("Thickness"), "mm" },
  [PS_Q_GLASS] = { PS_GROUP_MECHANICAL, "glass_mm", N_("Glass thickness"), "mm" },
  [PS_Q_WEIGHT] = { PS_GROUP_MECHANICAL, "weight_g", N_("Weight"), "g" },

  [PS_Q_LUMINANCE] = { PS_GROUP_OPTICAL, "luminance_cd_m2", N_("White luminance"), "cd/m²" },
  [PS_Q_CONTRAST] = { PS_GROUP_OPTICAL, "contrast", N_("Contrast ratio"), "" },
  [PS_Q_ANGLE_LEFT] = { PS_GROUP_OPTICAL, "angle_left_deg", N_("Viewing angle, left"), "°" },
  [PS_Q_ANGLE_RIGHT] = { PS_GROUP_OPTICAL, "angle_right_deg", N_("Viewing angle, right"), "°" },
  [PS_Q_ANGLE_UP] = { PS_GROUP_OPTICAL, "angle_up_deg", N_("Viewing angle, above"), "°" },
  [PS_Q_ANGLE_DOWN] = { PS_GROUP_OPTICAL, "angle_down_deg", N_("Viewing angle, below"), "°" },
  [PS_Q_UNIFORMITY_5] = { PS_GROUP_OPTICAL, "uniformity_5", N_("Uniformity, 5 points"), "" },
  [PS_Q_UNIFORMITY_13] = { PS_GROUP_OPTICAL, "uniformity_13", N_("Uniformity, 13 points"), "" },
  [PS_Q_CROSSTALK] = { PS_GROUP_OPTICAL, "crosstalk_pct", N_("Cross-talk"), "%" },
  [PS_Q_RESPONSE] = { PS_GROUP_OPTICAL, "response_ms", N_("Response, rise + fall"), "ms" },
  [PS_Q_TO_BLACK] = { PS_GROUP_OPTICAL, "to_black_ms", N_("Response to black"), "ms" },
  [PS_Q_TO_WHITE] = { PS_GROUP_OPTICAL, "to_white_ms", N_("Response to white"), "ms" },
  [PS_Q_RED_X] = { PS_GROUP_OPTICAL, "red_x", N_("Red x"), "" },
  [PS_Q_RED_Y] = { PS_GROUP_OPTICAL, "red_y", N_("Red y"), "" },
  [PS_Q_GREEN_X] = { PS_GROUP_OPTICAL, "green_x", N_("Green x"), "" },
  [PS_Q_GREEN_Y] = { PS_GROUP_OPTICAL, "green_y", N_("Green y"), "" },
  [PS_Q_BLUE_X] = { PS_GROUP_OPTICAL, "blue_x", N_("Blue x"), "" },
  [PS_Q_BLUE_Y] = { PS_GROUP_OPTICAL, "blue_y", N_("Blue y"), "" },
  [PS_Q_WHITE_X] = { PS_GROUP_OPTICAL, "white_x", N_("White x"), "" },
  [PS_Q_WHITE_Y] = { PS_GROUP_OPTICAL, "white_y", N_("White y"), "" },
  [PS_Q_GAMUT] = { PS_GROUP_OPTICAL, "ntsc_pct", N_("Gamut, share of NTSC"), "%" },
  [PS_Q_GAMMA] = { PS_GROUP_OPTICAL, "gamma", N_("Gamma"), "" },

  [PS_Q_CLOCK] = { PS_GROUP_TIMING, "clock_mhz", N_("Pixel clock"), "MHz" },
  [PS_Q_FRAME_RATE] = { PS_GROUP_TIMING, "frame_rate_hz", N_("Frame rate"), "Hz" },
  [PS_Q_H_ACTIVE] = { PS_GROUP_TIMING, "h_active", N_("Active width"), "px" },
  [PS_Q_H_TOTAL] = { PS_GROUP_TIMING, "h_total", N_("Horizontal total"), "px" },
  [PS_Q_H_BLANKING] = { PS_GROUP_TIMING, "h_blanking", N_("Horizontal blanking"), "px" },
  [PS_Q_V_ACTIVE] = { PS_GROUP_TIMING, "v_active", N_("Active height"), "lines" },
  [PS_Q_V_TOTAL] = { PS_GROUP_TIMING, "v_total", N_("Vertical total"), "lines" },
  [PS_Q_V_BLANKING] = { PS_GROUP_TIMING, "v_blanking", N_("Vertical blanking"), "lines" },
  [PS_Q_FRAME_TOTAL] = { PS_GROUP_TIMING, "frame_total", N_("Clocks per frame"), "px" },

  [PS_Q_CHANNELS] = { PS_GROUP_LINK, "channels", N_("LVDS channels"), "" },
  [PS_Q_VID] = { PS_GROUP_LINK, "vid_mv", N_("Differential voltage"), "mV" },
  [PS_Q_VTH] = { PS_GROUP_LINK, "threshold_high_mv", N_("Input high threshold"), "mV" },
  [PS_Q_VTL] = { PS_GROUP_LINK, "threshold_low_mv", N_("Input low threshold"), "mV" },
  [PS_Q_VCM] = { PS_GROUP_LINK, "vcm_v", N_("Common-mode voltage"), "V" },
  [PS_Q_SKEW] = { PS_GROUP_LINK, "skew_ns", N_("Differential pulse skew"), "ns" },
  [PS_Q_TRANSITION] = { PS_GROUP_LINK, "transition_ns", N_("Transition time"), "ns" },
  [PS_Q_IMBALANCE] = { PS_GROUP_LINK, "imbalance_mv", N_("Offset imbalance"), "mV" },
  [PS_Q_TERMINATION] = { PS_GROUP_LINK, "termination_ohm", N_("Built-in termination"), "Ω" },

  [PS_Q_VDD] = { PS_GROUP_SUPPLY, "vdd_v", N_("VDD"), "V" },
  [PS_Q_VDD_RIPPLE] = { PS_GROUP_SUPPLY, "vdd_ripple_mv", N_("VDD ripple"), "mV" },
  [PS_Q_VDD_INRUSH] = { PS_GROUP_SUPPLY, "vdd_inrush_ma", N_("VDD inrush current"), "mA" },
  [PS_Q_VDD_CURRENT] = { PS_GROUP_SUPPLY, "vdd_current_ma", N_("VDD current"), "mA" },
  [PS_Q_VDD_POWER] = { PS_GROUP_SUPPLY, "vdd_power_w", N_("VDD power"), "W" },
  [PS_Q_VEDID] = { PS_GROUP_SUPPLY, "vedid_v", N_("EDID supply"), "V" },
  [PS_Q_VLED] = { PS_GROUP_SUPPLY, "vled_v", N_("VLED"), "V" },
  [PS_Q_VLED_INRUSH] = { PS_GROUP_SUPPLY, "vled_inrush_ma", N_("VLED inrush current"), "mA" },
  [PS_Q_VLED_CURRENT] = { PS_GROUP_SUPPLY, "vled_current_ma", N_("VLED current"), "mA" },
  [PS_Q_VLED_POWER] = { PS_GROUP_SUPPLY, "vled_power_w", N_("VLED power"), "W" },
  [PS_Q_POWER] = { PS_GROUP_SUPPLY, "total_power_w", N_("Total power"), "W" },

  [PS_Q_PWM_FREQUENCY] = { PS_GROUP_BACKLIGHT, "pwm_hz", N_("PWM frequency"), "Hz" },
  [PS_Q_DUTY] = { PS_GROUP_BACKLIGHT, "duty_pct", N_("PWM duty"), "%" },
  [PS_Q_PWM_HIGH] = { PS_GROUP_BACKLIGHT, "pwm_high_v", N_("PWM high level"), "V" },
  [PS_Q_PWM_LOW] = { PS_GROUP_BACKLIGHT, "pwm_low_v", N_("PWM low level"), "V" },
  [PS_Q_ENABLE_HIGH] = { PS_GROUP_BACKLIGHT, "enable_high_v", N_("LED_EN high level"), "V" },
  [PS_Q_ENABLE_LOW] = { PS_GROUP_BACKLIGHT, "enable_low_v", N_("LED_EN low level"), "V" },
  [PS_Q_PULL] = { PS_GROUP_BACKLIGHT, "pull_kohm", N_("Pull-up or pull-down"), "kΩ" },
  [PS_Q_LED_VOLTAGE] = { PS_GROUP_BACKLIGHT, "led_forward_v", N_("LED forward voltage"), "V" },
  [PS_Q_LED_CURRENT] = { PS_GROUP_BACKLIGHT, "led_forward_ma", N_("LED forward current"), "mA" },
  [PS_Q_LED_POWER] = { PS_GROUP_BACKLIGHT, "led_power_w", N_("LED power"), "W" },
  [PS_Q_LED_STRINGS] = { PS_GROUP_BACKLIGHT, "led_strings", N_("LED strings"), "" },
  [PS_Q_LED_LIFE] = { PS_GROUP_BACKLIGHT, "life_h", N_("LED life to half brightness"), "h" },

  [PS_Q_TEMPERATURE] = { PS_GROUP_ENVIRONMENT, "operating_c", N_("Operating temperature"), "°C" },
  [PS_Q_STORAGE_TEMPERATURE] = { PS_GROUP_ENVIRONMENT, "storage_c", N_("Storage temperature"),
                                 "°C" },
  [PS_Q_HUMIDITY] = { PS_GROUP_ENVIRONMENT, "operating_rh_pct", N_("Operating humidity"), "%" },
  [PS_Q_STORAGE_HUMIDITY] = { PS_GROUP_ENVIRONMENT, "storage_rh_pct", N_("Storage humidity"), "%" },
  [PS_Q_WET_BULB] = { PS_GROUP_ENVIRONMENT, "wet_bulb_c", N_("Wet-bulb temperature"), "°C" },
  [PS_Q_MTBF] = { PS_GROUP_ENVIRONMENT, "mtbf_h", N_("MTBF without the LEDs"), "h" },
};

const char *
ps_group_label(PsGroup group)
{
  static const char *const labels[] = {
    N_("Mechanical"), N_("Optical"),   N_("Timing"),      N_("LVDS input"),
    N_("Supplies"),   N_("Backlight"), N_("Environment"),
  };

  return _(labels[group]);
}

const char *
ps_quantity_label(PsQuantity quantity)
{
  return _(ps_quantities[quantity].label);
}
