/* Which channel of which capture carries which of a panel's signals. */
#pragma once

#include "model/capture.h"
#include "model/panel.h"

typedef enum {
  PS_MATCH_GIVEN,   /* by the user */
  PS_MATCH_NAME,    /* the channel is named like the signal or its pin */
  PS_MATCH_GUESSED, /* from part of its name, or from its level and shape */
} PsMatch;

typedef struct {
  guint capture; /* an index into the captures */
  int signal;
  char *channel; /* as ps_capture_find() takes it */
  PsMatch match;
} PsAssignment;

#define ps_mapping_at(mapping, i) (&g_array_index(mapping, PsAssignment, i))

/* An empty array of PsAssignment. */
GArray *ps_mapping_new(void);

/* Replaces what @signal had in that capture. A NULL @channel just removes it. */
void ps_mapping_set(GArray *mapping, guint capture, int signal, const char *channel, PsMatch match);

/* Adds "vdd=CH1,lvds=CH2". A channel is taken from every one of @captures (PsCapture) that has it,
 * unless it is written "2:CH1" or "shot.csv:CH1" for one of them. */
gboolean ps_mapping_parse(GArray *mapping,
                          const char *text,
                          const GPtrArray *captures,
                          const PsPanel *panel,
                          GError **error);

/* Assigns the channels that are still free by their names, and with @guess by anything else. */
void ps_mapping_complete(GArray *mapping,
                         const GPtrArray *captures,
                         const PsPanel *panel,
                         gboolean guess);

/* The text that ps_mapping_parse() reads. */
char *ps_mapping_to_string(const GArray *mapping, const GPtrArray *captures, const PsPanel *panel);
