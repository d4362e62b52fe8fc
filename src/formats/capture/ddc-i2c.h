/* I²C traffic from two waves. Private to this folder. */
#pragma once

#include "model/capture.h"

typedef enum {
  PS_I2C_START, /* also a repeated one */
  PS_I2C_BYTE,
  PS_I2C_STOP,
} PsI2cKind;

typedef struct {
  PsI2cKind kind;
  guint8 byte;
  gboolean acknowledged;
} PsI2cEvent;

/* Calls @heard for each event in order. The waves may be logic or analog; an unknown logic level
 * is high, as a line that nothing drives is. */
void ps_i2c_decode(const PsWave *scl,
                   const PsWave *sda,
                   void (*heard)(const PsI2cEvent *event, gpointer data),
                   gpointer data);
