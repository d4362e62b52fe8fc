#include "formats/capture/ddc.h"

#include <glib/gi18n.h>
#include <string.h>

#include "edid/edid.h"
#include "formats/capture/ddc-i2c.h"
#include "model/error.h"
#include "model/text.h"

/* First bytes of a transfer: the address, and whether it reads (VESA E-DDC). */
#define SET_SEGMENT 0x60
#define SET_OFFSET 0xa0
#define READ_EDID 0xa1

#define SEGMENT 256
#define SEGMENTS 128
#define EXTENSION_COUNT 126
#define MAX_CANDIDATES 16
#define MAX_LISTED_GAPS 6
#define LEAST_CHANGES 16

enum {
  SCL,
  SDA,
  LINES
};
static const char *const line_names[] = { "scl", "sda", NULL };

typedef enum {
  UNREAD,
  READ,
  DISPUTED
} Knowledge;

/* The display's memory, as far as the traffic shows it. */
typedef struct {
  guint8 bytes[SEGMENT * SEGMENTS], knowledge[SEGMENT * SEGMENTS];
  guint heard;         /* bytes read, placed or not */
  int segment, offset; /* -1 where not known */
  int transfer;        /* its first byte; 0 where it is not answered or has ended */
  guint position;      /* bytes since the start */
  guint header_bytes;  /* how many bytes of an EDID's header this read began with */
} Memory;

static void
remember(Memory *memory, guint8 byte)
{
  if (memory->segment >= 0) {
    int at = memory->segment * SEGMENT + memory->offset;
    if (memory->knowledge[at] == UNREAD || memory->bytes[at] != byte)
      memory->knowledge[at] = memory->knowledge[at] == UNREAD ? READ : DISPUTED;
    memory->bytes[at] = byte;
  }
  memory->offset = (memory->offset + 1) % SEGMENT;
}

/* A read with no offset before it can be placed only if it starts with an EDID's header. */
static void
hear_read(Memory *memory, guint index, guint8 byte)
{
  memory->heard++;
  if (memory->offset >= 0) {
    remember(memory, byte);
  } else if (index == memory->header_bytes && byte == ps_edid_header[index] &&
             ++memory->header_bytes == sizeof ps_edid_header) {
    memory->offset = 0;
    for (gsize i = 0; i < sizeof ps_edid_header; i++)
      remember(memory, ps_edid_header[i]);
  }
}

static void
hear_data(Memory *memory, guint index, const PsI2cEvent *event)
{
  if (memory->transfer == READ_EDID) {
    hear_read(memory, index, event->byte);
  } else if (memory->transfer == SET_SEGMENT && index == 0) {
    memory->segment = event->acknowledged && event->byte < SEGMENTS ? event->byte : -1;
  } else if (memory->transfer == SET_OFFSET) {
    memory->offset = index == 0 && event->acknowledged ? event->byte : -1;
    /* The EEPROM is being programmed, so what was read before no longer holds. */
    if (index == 1 && event->acknowledged)
      memset(memory->knowledge, UNREAD, sizeof memory->knowledge);
  }
  if (!event->acknowledged)
    memory->transfer = 0;
}

static void
hear(const PsI2cEvent *event, gpointer data)
{
  Memory *memory = data;

  if (event->kind != PS_I2C_BYTE) {
    memory->position = memory->header_bytes = 0;
    if (event->kind == PS_I2C_STOP)
      memory->segment = 0;
  } else if (memory->position++ == 0) {
    /* Hosts go on where a display ignores the segment pointer, and then read segment 0 again. */
    memory->transfer = event->acknowledged ? event->byte : 0;
  } else {
    hear_data(memory, memory->position - 2, event);
  }
}

static guint
declared_size(const Memory *memory)
{
  return PS_EDID_BLOCK *
         (1 + (memory->knowledge[EXTENSION_COUNT] == UNREAD ? 0 : memory->bytes[EXTENSION_COUNT]));
}

static guint
unbroken_size(const Memory *memory)
{
  const guint8 *gap = memchr(memory->knowledge, UNREAD, declared_size(memory));

  return gap ? (guint) (gap - memory->knowledge) : declared_size(memory);
}

/* "0x10–0x1F, 0x7F" */
static char *
list_bytes(const Memory *memory, Knowledge which, guint size)
{
  GString *list = g_string_new(NULL);

  for (guint at = 0, runs = 0; at < size; at++) {
    guint first = at;
    if (memory->knowledge[at] != which)
      continue;
    if (runs++ == MAX_LISTED_GAPS)
      return g_string_free(g_string_append(list, ", …"), FALSE);
    while (at + 1 < size && memory->knowledge[at + 1] == which)
      at++;
    g_string_append_printf(list, "%s0x%02X", list->len ? ", " : "", first);
    if (at > first)
      g_string_append_printf(list, "–0x%02X", at);
  }
  return g_string_free(list, FALSE);
}

static gboolean
check_memory(const Memory *memory, GError **error)
{
  if (!memory->heard)
    return ps_fail(error,
                   _("no EDID is read in this capture: nothing answers a read at I²C address "
                     "0x50; to name the lines, give --map scl=CHANNEL,sda=CHANNEL"));
  g_autofree char *missing = list_bytes(memory, UNREAD, PS_EDID_BLOCK);
  if (*missing)
    return ps_fail(error, _("the capture has no read of the EDID's bytes %s"), missing);
  g_autofree char *disputed = list_bytes(memory, DISPUTED, unbroken_size(memory));
  return !*disputed ||
         ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                    _("reads of the EDID disagree on bytes %s; the bus is unreliable, or the "
                      "display changed during the capture"),
                    disputed);
}

/* The distinct waves that toggle, of channels with @word in their name if that is given. */
static void
add_candidates(GPtrArray *waves, const PsCapture *capture, const char *word)
{
  for (guint i = 0; i < capture->channels->len && waves->len < MAX_CANDIDATES; i++) {
    const PsChannel *channel = ps_capture_channel(capture, i);
    g_autofree char *name = g_ascii_strdown(channel->name, -1);
    if (channel->wave->kind != PS_CHANNEL_BUS && channel->wave->length >= LEAST_CHANGES &&
        (!word || strstr(name, word)) && !g_ptr_array_find(waves, channel->wave, NULL))
      g_ptr_array_add(waves, channel->wave);
  }
}

/* Tries pairs of lines, and keeps in @best the one that shows most. */
static gboolean
search(const PsCapture *capture, PsWave **mapped, gboolean by_name, Memory *best, GError **error)
{
  g_autoptr(GPtrArray) clocks = g_ptr_array_new();
  g_autoptr(GPtrArray) datas = g_ptr_array_new();
  GPtrArray *candidates[LINES] = { clocks, datas };
  g_autofree Memory *memory = g_new(Memory, 1);

  for (int line = 0; line < LINES; line++)
    if (mapped[line])
      g_ptr_array_add(candidates[line], mapped[line]);
    else
      add_candidates(candidates[line], capture, by_name ? line_names[line] : NULL);
  for (guint pair = 0; pair < clocks->len * datas->len; pair++) {
    const PsWave *scl = clocks->pdata[pair / datas->len], *sda = datas->pdata[pair % datas->len];
    if (scl == sda)
      continue;
    memset(memory, 0, sizeof *memory);
    memory->offset = -1;
    ps_i2c_decode(scl, sda, hear, memory);
    guint size = unbroken_size(memory), best_size = unbroken_size(best);
    if (MIN(size, best_size) >= PS_EDID_BLOCK &&
        memcmp(memory->bytes, best->bytes, PS_EDID_BLOCK) != 0)
      return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                        _("different EDIDs are read on different channels; choose with "
                          "--map scl=CHANNEL,sda=CHANNEL"));
    if (size > best_size || (size == best_size && memory->heard > best->heard))
      *best = *memory;
  }
  return TRUE;
}

static gboolean
parse_map(const PsCapture *capture, const char *map, PsWave **mapped, GError **error)
{
  g_auto(GStrv) entries = g_strsplit(map ? map : "", ",", -1);

  for (GStrv entry = entries; *entry; entry++) {
    g_auto(GStrv) sides = g_strsplit(*entry, "=", 2);
    if (g_strv_length(sides) != 2)
      return ps_fail(error, _("expected a map such as scl=D0,sda=D1"));
    int line = ps_name_lookup(_("line"), g_strstrip(sides[0]), line_names, error);
    if (line < 0)
      return FALSE;
    g_clear_pointer(&mapped[line], ps_wave_unref);
    mapped[line] = ps_capture_find(capture, g_strstrip(sides[1]), NULL, error);
    if (!mapped[line])
      return FALSE;
  }
  return TRUE;
}

GBytes *
ps_ddc_read(const PsCapture *capture, const char *map, PsDdcOutcome *outcome, GError **error)
{
  g_autofree Memory *memory = g_new0(Memory, 1);
  PsWave *mapped[LINES] = { NULL, NULL };
  /* Names come first, but probes do get swapped. */
  gboolean found = parse_map(capture, map, mapped, error) &&
                   search(capture, mapped, TRUE, memory, error) &&
                   (unbroken_size(memory) || search(capture, mapped, FALSE, memory, error));

  for (int line = 0; line < LINES; line++)
    g_clear_pointer(&mapped[line], ps_wave_unref);
  *outcome = (PsDdcOutcome){ memory->heard > 0, NULL };
  if (!found || !check_memory(memory, error))
    return NULL;
  g_autofree char *missing = list_bytes(memory, UNREAD, declared_size(memory));
  if (*missing)
    outcome->note = g_strdup_printf(_("The capture has no read of the EDID's bytes %s"), missing);
  return g_bytes_new(memory->bytes, unbroken_size(memory));
}
