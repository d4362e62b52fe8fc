#include "check/bench/mapping.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

static void
assignment_clear(gpointer data)
{
  g_free(((PsAssignment *) data)->channel);
}

GArray *
ps_mapping_new(void)
{
  return ps_array_new(sizeof(PsAssignment), assignment_clear);
}

void
ps_mapping_set(GArray *mapping, guint capture, int signal, const char *channel, PsMatch match)
{
  char *copy = g_strdup(channel); /* it may be the one that is removed */

  for (guint i = mapping->len; i-- > 0;)
    if (ps_mapping_at(mapping, i)->capture == capture &&
        ps_mapping_at(mapping, i)->signal == signal)
      g_array_remove_index(mapping, i);
  if (copy)
    *(PsAssignment *) ps_array_add(mapping) = (PsAssignment){ capture, signal, copy, match };
}

/* The capture that *@channel starts with, which is then cut off it; or -1. */
static int
take_capture_prefix(const GPtrArray *captures, const char **channel)
{
  for (guint c = 0; c < captures->len; c++) {
    const PsCapture *capture = captures->pdata[c];
    g_autofree char *number = g_strdup_printf("%u", c + 1);
    g_autofree char *base = g_path_get_basename(capture->name);
    const char *const prefixes[] = { number, base, capture->name };
    for (gsize p = 0; p < G_N_ELEMENTS(prefixes); p++)
      if (g_str_has_prefix(*channel, prefixes[p]) && (*channel)[strlen(prefixes[p])] == ':') {
        *channel += strlen(prefixes[p]) + 1;
        return (int) c;
      }
  }
  return -1;
}

static gboolean
assign(GArray *mapping, int signal, const char *channel, const GPtrArray *captures, GError **error)
{
  g_autoptr(GError) first_miss = NULL;
  int only = take_capture_prefix(captures, &channel);
  gboolean found = FALSE;

  for (guint c = 0; c < captures->len; c++) {
    g_autoptr(GError) miss = NULL;
    const PsCapture *capture = captures->pdata[c];
    g_autoptr(PsWave) wave =
        only < 0 || only == (int) c ? ps_capture_find(capture, channel, NULL, &miss) : NULL;
    g_prefix_error(&miss, "%s: ", capture->name);
    if (g_error_matches(miss, PS_ERROR, PS_ERROR_AMBIGUOUS)) {
      g_propagate_error(error, g_steal_pointer(&miss));
      return FALSE;
    }
    if (wave)
      ps_mapping_set(mapping, c, signal, channel, PS_MATCH_GIVEN);
    else if (!first_miss)
      first_miss = g_steal_pointer(&miss);
    found |= wave != NULL;
  }
  if (!found && first_miss)
    g_propagate_error(error, g_steal_pointer(&first_miss));
  return found;
}

gboolean
ps_mapping_parse(GArray *mapping,
                 const char *text,
                 const GPtrArray *captures,
                 const PsPanel *panel,
                 GError **error)
{
  /* A comma starts a new pair only before "name=": SPICE writes V(a,b). */
  g_auto(GStrv) pairs = g_regex_split_simple(",(?=[^,()=]*=)", text, G_REGEX_RAW, 0);

  if (captures->len == 0)
    return ps_fail(error, _("there is no capture to map"));
  for (int i = 0; pairs[i]; i++) {
    g_auto(GStrv) parts = g_strsplit(pairs[i], "=", 2);
    if (g_strv_length(parts) != 2)
      return ps_fail(error, _("write it as SIGNAL=CHANNEL, such as vdd=CH1,lvds=CH2"));
    int signal = ps_panel_find_signal(panel, parts[0], error);
    if (signal < 0 || !assign(mapping, signal, g_strstrip(parts[1]), captures, error))
      return FALSE;
  }
  return TRUE;
}

char *
ps_mapping_to_string(const GArray *mapping, const GPtrArray *captures, const PsPanel *panel)
{
  GString *text = g_string_new(NULL);

  for (int signal = 0; signal < (int) panel->signals->len; signal++)
    for (guint i = 0; i < mapping->len; i++) {
      const PsAssignment *one = ps_mapping_at(mapping, i);
      if (one->signal != signal)
        continue;
      g_string_append_printf(text, "%s%s=", text->len ? "," : "",
                             ps_panel_signal(panel, signal)->id);
      if (captures->len > 1)
        g_string_append_printf(text, "%u:", one->capture + 1);
      g_string_append(text, one->channel);
    }
  return g_string_free(text, FALSE);
}
