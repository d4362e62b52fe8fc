/* The "metadata" member of a sigrok session. */
#pragma once

#include <glib.h>

#define PS_SIGROK_MAX_CHANNELS 1024
#define PS_SIGROK_MAX_UNIT_SIZE 8

typedef struct {
  double rate_hz;     /* NAN where none is stated */
  guint unit_size;    /* bytes in a logic sample; 0 where none is stated */
  char *logic_member; /* what the logic members are called, before their number; or NULL */
  gboolean more_devices;
  /* Names by channel number less one; NULL for a channel that was off. */
  char *probes[PS_SIGROK_MAX_CHANNELS], *analogs[PS_SIGROK_MAX_CHANNELS];
} PsSigrokMetadata;

/* Takes any bytes, and reads the first device. Errors start with a space, as a PsReadFunc's do. */
PsSigrokMetadata *ps_sigrok_metadata_parse(const char *data, gsize size, GError **error);
void ps_sigrok_metadata_free(PsSigrokMetadata *metadata);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsSigrokMetadata, ps_sigrok_metadata_free)
