#include "model/capture.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_NAME_CHARS 400
#define MAX_NOTES 32
#define BUS_BITS 24

static void
channel_clear(gpointer data)
{
  PsChannel *channel = data;

  g_free(channel->name);
  g_free(channel->path);
  ps_wave_unref(channel->wave);
}

PsCapture *
ps_capture_new(const char *name, const char *format)
{
  PsCapture *capture = g_atomic_rc_box_new0(PsCapture);

  capture->name = g_strdup(name);
  capture->format = format;
  capture->channels = ps_array_new(sizeof(PsChannel), channel_clear);
  capture->notes = g_ptr_array_new_with_free_func(g_free);
  capture->first_s = capture->last_s = capture->start_s = capture->end_s = NAN;
  return capture;
}

PsCapture *
ps_capture_ref(PsCapture *capture)
{
  return g_atomic_rc_box_acquire(capture);
}

static void
capture_clear(gpointer data)
{
  PsCapture *capture = data;

  g_free(capture->name);
  g_free(capture->sha256);
  g_array_unref(capture->channels);
  g_ptr_array_unref(capture->notes);
}

void
ps_capture_unref(PsCapture *capture)
{
  g_atomic_rc_box_release_full(capture, capture_clear);
}

PsChannel *
ps_capture_add(PsCapture *capture, const char *name, const char *unit, PsWave *wave)
{
  PsChannel *channel = ps_array_add(capture->channels);

  *channel = (PsChannel){ ps_text_plain(name, MAX_NAME_CHARS), NULL, g_intern_string(unit),
                          ps_wave_ref(wave) };
  return channel;
}

void
ps_capture_note(PsCapture *capture, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  if (capture->notes->len < MAX_NOTES)
    g_ptr_array_add(capture->notes, ps_text_plain(text, 2 * MAX_NAME_CHARS));
}

/* The number in "CH2", "C2", "Channel 2", "Kanal B" or "2"; -1 for any other name. */
static int
channel_number(const char *name)
{
  static const char *const prefixes[] = { "channel", "kanal", "canal", "chan", "ch", "c", "" };
  g_autofree char *folded = ps_name_fold(name);
  guint64 number = 0;

  for (gsize i = 0; i < G_N_ELEMENTS(prefixes); i++) {
    if (!g_str_has_prefix(folded, prefixes[i]))
      continue;
    const char *rest = folded + strlen(prefixes[i]);
    if (g_ascii_string_to_unsigned(rest, 10, 0, 999, &number, NULL))
      return (int) number;
    if (strlen(prefixes[i]) > 1 && rest[0] >= 'a' && rest[0] <= 'h' && !rest[1])
      return rest[0] - 'a' + 1;
  }
  return -1;
}

typedef enum {
  MATCH_EXACT,
  MATCH_FOLDED,
  MATCH_LOOSE, /* the end of a path, a name without its range, or a channel's number */
  N_MATCHES,
} Match;

static gboolean
matches(const PsChannel *channel, const char *name, Match match)
{
  if (match == MATCH_EXACT)
    return g_str_equal(channel->name, name) || g_strcmp0(channel->path, name) == 0;
  if (match == MATCH_FOLDED)
    return ps_name_equal(channel->name, name) && !strpbrk(name, "[");

  g_autofree char *tail = g_strconcat(".", name, NULL);
  g_autofree char *stem = g_strndup(channel->name, strcspn(channel->name, " ["));
  return (channel->path && g_str_has_suffix(channel->path, tail)) ||
         (channel->wave->kind == PS_CHANNEL_BUS && g_str_equal(stem, name)) ||
         (channel_number(name) >= 0 && channel_number(name) == channel_number(channel->name));
}

/* Sets @error only where the name is ambiguous. */
static const PsChannel *
find_channel(const PsCapture *capture, const char *name, GError **error)
{
  const PsChannel *found = NULL;

  for (Match match = 0; match < N_MATCHES && !found; match++)
    for (guint i = 0; i < capture->channels->len; i++) {
      const PsChannel *channel = ps_capture_channel(capture, i);
      if (!matches(channel, name, match))
        continue;
      if (found && found->wave != channel->wave) {
        g_set_error(error, PS_ERROR, PS_ERROR_AMBIGUOUS,
                    _("more than one channel fits: “%s” and “%s”; give the full name, or the "
                      "position such as #%u"),
                    found->path ? found->path : found->name,
                    channel->path ? channel->path : channel->name, i + 1);
        return NULL;
      }
      found = found ? found : channel;
    }
  return found;
}

/* Where bit @index lies in a bus that may be declared as "[4:1]" or "[0:3]"; -1 outside it. */
static int
bit_position(const PsChannel *bus, int index)
{
  g_auto(GStrv) range =
      g_regex_split_simple("\\[(-?\\d{1,4}):(-?\\d{1,4})\\]$", bus->name, G_REGEX_RAW, 0);

  if (g_strv_length(range) < 3)
    return index;
  int left = (int) g_ascii_strtoll(range[1], NULL, 10),
      right = (int) g_ascii_strtoll(range[2], NULL, 10);
  return index >= MIN(left, right) && index <= MAX(left, right) ? ABS(index - right) : -1;
}

/* The bus that holds the bit @name, which is "bus[3]" or a pod's "D3". */
static const PsChannel *
find_bit(const PsCapture *capture, const char *name, int *bit)
{
  g_auto(GStrv) parts =
      g_regex_split_simple("^(?:(.+?) ?\\[(\\d{1,2})\\]|[Dd](\\d{1,2}))$", name, G_REGEX_RAW, 0);

  if (g_strv_length(parts) < 3)
    return NULL;
  gboolean of_pod = !*parts[1];
  int wanted = (int) g_ascii_strtoll(parts[of_pod ? 3 : 2], NULL, 10);
  g_autofree char *pod = g_strdup_printf("D%d-D%d", wanted / 8 * 8 + 7, wanted / 8 * 8);
  const PsChannel *bus = find_channel(capture, of_pod ? pod : parts[1], NULL);

  if (!bus || bus->wave->kind != PS_CHANNEL_BUS)
    return NULL;
  *bit = of_pod ? wanted % 8 : bit_position(bus, wanted);
  return *bit >= 0 && *bit < BUS_BITS ? bus : NULL;
}

PsWave *
ps_capture_find(const PsCapture *capture,
                const char *name,
                const PsChannel **channel,
                GError **error)
{
  g_autoptr(GError) ambiguity = NULL;
  guint64 position = 0;
  int bit = -1;
  gboolean by_position =
      name[0] == '#' && capture->channels->len > 0 &&
      g_ascii_string_to_unsigned(name + 1, 10, 1, capture->channels->len, &position, NULL);
  const PsChannel *found = by_position ? ps_capture_channel(capture, position - 1)
                                       : find_channel(capture, name, &ambiguity);

  if (ambiguity) {
    g_propagate_error(error, g_steal_pointer(&ambiguity));
    return NULL;
  }
  found = found ? found : find_bit(capture, name, &bit);
  if (!found) {
    g_assert(capture->channels->data || capture->channels->len == 0);
    g_autofree const char **names = g_new0(const char *, capture->channels->len + 1);
    for (guint i = 0; i < capture->channels->len; i++)
      names[i] = ps_capture_channel(capture, i)->name;
    ps_fail_unknown(error, _("channel"), name, names);
    return NULL;
  }
  if (channel)
    *channel = found;
  return bit < 0 ? ps_wave_ref(found->wave) : ps_wave_bit(found->wave, bit);
}
