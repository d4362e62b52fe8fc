#include "edid/encode.h"

#include <string.h>

#include "edid/decoder.h"
#include "model/error.h"

#define TEXT_SIZE 13

/* Half a step of a colour coordinate, the one figure that people never give in whole steps. */
#define TOLERANCE 0.0005

static void
write_bits(const PsEdidSpec *spec, guint8 *base, guint32 value)
{
  for (gsize i = 0; i < G_N_ELEMENTS(spec->bits); i++) {
    const PsEdidBits *bits = &spec->bits[i];
    for (guint bit = bits->shift; bit < bits->shift + bits->width; bit++, value >>= 1) {
      guint8 *byte = &base[bits->byte + bit / 8];
      *byte = (*byte & ~(1U << bit % 8)) | (value & 1) << bit % 8;
    }
  }
}

static gboolean
write_number(const PsEdidSpec *spec, guint8 *base, double value, GError **error)
{
  double step = spec->scale ? spec->scale : 1;
  double most = ldexp(1, spec->bits[0].width + spec->bits[1].width) - 1;
  double bits = round(value / step - spec->bias);

  if (!(bits >= 0 && bits <= most))
    return ps_fail(error, _("%s: an EDID holds %s to %s, not %s"), _(spec->label),
                   PS_NUM(spec->bias * step), PS_AMOUNT((most + spec->bias) * step, spec->unit),
                   PS_EXACT(value));
  if (fabs((bits + spec->bias) * step - value) > TOLERANCE)
    return ps_fail(error, _("%s: an EDID counts in steps of %s, so it cannot hold %s"),
                   _(spec->label), PS_AMOUNT(step, spec->unit), PS_EXACT(value));
  write_bits(spec, base, (guint32) bits);
  return TRUE;
}

static gboolean
write_code(const PsEdidSpec *spec, guint8 *base, const char *text, GError **error)
{
  char *end;
  guint64 code = g_ascii_strtoull(text, &end, 16);
  guint most = (1U << spec->bits[0].width) - 1;

  if (end == text || *end || code > most)
    return ps_fail(error, _("%s: expected a hex number up to 0x%X"), _(spec->label), most);
  write_bits(spec, base, code);
  return TRUE;
}

static gboolean
write_letters(const PsEdidSpec *spec, guint8 *base, const char *text, GError **error)
{
  guint32 bits = 0;
  gsize count = 0;

  for (; g_ascii_isalpha(text[count]); count++)
    bits = bits << 5 | (g_ascii_toupper(text[count]) - '@');
  if (count != 3 || text[count])
    return ps_fail(error, _("%s: expected three letters"), _(spec->label));
  write_bits(spec, base, bits);
  return TRUE;
}

/* A descriptor's whole text ends with a line feed. SPWG's shorter ones are only padded. */
static gboolean
write_text(guint8 *data, guint size, const char *text, GError **error)
{
  gsize length = 0;

  while (g_ascii_isprint(text[length]))
    length++;
  if (text[length] || length > size)
    return ps_fail(error, _("this text holds up to %u ASCII characters"), size);
  for (gsize i = 0; i < size; i++)
    data[i] = i < length ? text[i] : ' ';
  if (length < size && size == TEXT_SIZE)
    data[length] = '\n';
  return TRUE;
}

char *
ps_edid_field_value(const PsEdid *edid, const PsEdidField *field)
{
  PsEdidSpec plain = *field->spec;
  PsEdidField copy = *field;

  if (plain.kind == PS_EDID_BYTES)
    return NULL;
  if (plain.kind == PS_EDID_CHOICE)
    plain.kind = PS_EDID_NUMBER;
  plain.describe = NULL;
  plain.unit = NULL;
  copy.spec = &plain;
  return ps_edid_field_text(edid, &copy);
}

static gboolean
write_field(const PsEdidField *field, guint8 *base, const char *text, GError **error)
{
  double value;

  switch (field->spec->kind) {
  case PS_EDID_NUMBER:
  case PS_EDID_CHOICE:
    return ps_parse_number(text, &value, error) && write_number(field->spec, base, value, error);
  case PS_EDID_CODE:
    return write_code(field->spec, base, text, error);
  case PS_EDID_LETTERS:
    return write_letters(field->spec, base, text, error);
  case PS_EDID_TEXT:
    return write_text(base, field->length, text, error);
  default:
    return ps_fail(error, _("%s: this can only be edited byte by byte"),
                   ps_edid_field_label(field));
  }
}

GBytes *
ps_edid_field_set(GBytes *bytes, const PsEdidField *field, const char *text, GError **error)
{
  gsize size = g_bytes_get_size(bytes);
  g_autofree guint8 *data = g_memdup2(g_bytes_get_data(bytes, NULL), size);
  guint start = field->offset / PS_EDID_BLOCK * PS_EDID_BLOCK, last = start + PS_EDID_BLOCK - 1;
  gboolean keep_right =
      last < size && field->offset != last && data[last] == ps_edid_checksum(data + start);

  if (!write_field(field, data + field->base, text, error))
    return NULL;
  if (keep_right)
    ps_edid_seal(data, start);
  return g_bytes_new_take(g_steal_pointer(&data), size);
}

static gboolean
write_timing(
    guint8 *data, const PsTiming *timing, double width_mm, double height_mm, GError **error)
{
  const double values[PS_DTD_N_FIELDS] = {
    [PS_DTD_CLOCK] = round(timing->clock_hz / 1e4) / 100,
    [PS_DTD_H_ACTIVE] = timing->h.active,
    [PS_DTD_H_BLANKING] = ps_axis_blanking(&timing->h),
    [PS_DTD_H_FRONT] = timing->h.front,
    [PS_DTD_H_SYNC] = timing->h.sync,
    [PS_DTD_V_ACTIVE] = timing->v.active,
    [PS_DTD_V_BLANKING] = ps_axis_blanking(&timing->v),
    [PS_DTD_V_FRONT] = timing->v.front,
    [PS_DTD_V_SYNC] = timing->v.sync,
    [PS_DTD_WIDTH] = width_mm,
    [PS_DTD_HEIGHT] = height_mm,
    [PS_DTD_SYNC_TYPE] = PS_DTD_DIGITAL_SEPARATE,
    [PS_DTD_V_POSITIVE] = timing->v.sync_positive != FALSE,
    [PS_DTD_H_POSITIVE] = timing->h.sync_positive != FALSE,
  };

  if (!ps_timing_is_complete(timing))
    return ps_fail(error, _("the design has no complete timing to put in an EDID"));
  if (!ps_timing_validate(timing, error))
    return FALSE;
  if (timing->interlaced)
    return ps_fail(error, _("an LVDS panel’s EDID cannot have an interlaced timing"));
  /* A clock of zero would mark the descriptor as something else. */
  if (values[PS_DTD_CLOCK] == 0)
    return ps_fail(error, _("an EDID cannot hold a pixel clock under 10 kHz"));
  for (int i = 0; i < PS_DTD_N_FIELDS; i++)
    if (!write_number(&ps_edid_dtd[i], data, values[i], error))
      return FALSE;
  return TRUE;
}

/* The panel's own coordinates, else its EDID's, else sRGB's. Returns whether they are sRGB's. */
static gboolean
write_colours(guint8 *data, const PsPanel *panel, const PsEdid *own)
{
  static const double srgb[] = { 0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329 };
  gboolean primaries_are_srgb = TRUE;

  for (int i = 0; i < 8; i++) {
    double fallback = ps_or(own ? own->chromaticity[i / 2][i % 2] : NAN, srgb[i]);
    double steps = round(ps_or(ps_panel_nominal(panel, PS_Q_RED_X + i), fallback) * 1024);
    write_bits(&ps_edid_chromaticity[i], data, (guint32) CLAMP(steps, 0, 1023));
    primaries_are_srgb &= steps == round(srgb[i] * 1024);
  }
  return primaries_are_srgb;
}

static void
write_name(guint8 *descriptor, const PsPanel *panel)
{
  g_autofree char *name = g_str_to_ascii(panel->id, "C");

  name[MIN(strlen(name), TEXT_SIZE)] = '\0';
  descriptor[3] = 0xfc;
  if (!write_text(descriptor + 5, TEXT_SIZE, g_strstrip(name), NULL))
    write_text(descriptor + 5, TEXT_SIZE, "LCD", NULL);
}

GBytes *
ps_edid_generate(const PsDesign *design, GError **error)
{
  static const guint8 anonymous[10] = { 0x63, 0x18, [9] = 30 }; /* XXX, made in 2020 */
  const PsPanel *panel = design->panel;
  g_autoptr(PsEdid) own = panel->edid ? ps_edid_decode(panel->edid) : NULL;
  double width_mm = round(ps_panel_nominal(panel, PS_Q_ACTIVE_WIDTH));
  double height_mm = round(ps_panel_nominal(panel, PS_Q_ACTIVE_HEIGHT));
  double gamma = round(ps_or(ps_panel_nominal(panel, PS_Q_GAMMA), 2.2) * 100) - 100;
  PsFormat format = ps_design_panel_format(design);
  guint8 data[PS_EDID_BLOCK] = {
    [0x12] = 1, [0x13] = 4, [0x14] = 0x80, [0x18] = 0x02, [0x5d] = 0x10, [0x6f] = 0x10
  };

  if (!(MIN(width_mm, height_mm) >= 10 && width_mm <= 2550 && height_mm <= 2550))
    width_mm = height_mm = 0;
  if (!write_timing(data + PS_EDID_FIRST_DESCRIPTOR, &design->timing, width_mm, height_mm, error))
    return NULL;
  memcpy(data, ps_edid_header, sizeof ps_edid_header);
  memcpy(data + 8, own && own->size >= PS_EDID_BLOCK ? own->data + 8 : anonymous, sizeof anonymous);
  if (format != PS_FORMAT_UNKNOWN)
    data[0x14] |= format == PS_FORMAT_JEIDA_18 ? 0x10 : 0x20;
  data[0x15] = (guint8) round(width_mm / 10);
  data[0x16] = (guint8) round(height_mm / 10);
  data[0x17] = (guint8) CLAMP(gamma, 0, 254);
  if (write_colours(data, panel, own))
    data[0x18] |= 0x04;
  memset(data + 0x26, 0x01, 16); /* no standard timings */
  write_name(data + PS_EDID_FIRST_DESCRIPTOR + PS_EDID_DESCRIPTOR, panel);
  ps_edid_seal(data, 0);
  return g_bytes_new(data, sizeof data);
}
