#include "edid/decoder.h"

#define MAX_LISTED_BYTES 18

const char *const ps_edid_no_yes[] = { N_("No"), N_("Yes"), NULL };

static guint
last_byte(const PsEdidBits *bits)
{
  return bits->byte + (bits->shift + bits->width - 1) / 8;
}

static guint32
read_bits(const PsEdidBits *bits, const guint8 *base)
{
  guint64 value = 0;

  if (bits->width == 0)
    return 0;
  for (guint i = bits->byte; i <= last_byte(bits); i++)
    value |= (guint64) base[i] << (8 * (i - bits->byte));
  return (value >> bits->shift) & (((guint64) 1 << bits->width) - 1);
}

guint32
ps_edid_spec_bits(const PsEdidSpec *spec, const guint8 *base)
{
  return read_bits(&spec->bits[0], base) | (guint64) read_bits(&spec->bits[1], base)
                                               << spec->bits[0].width;
}

double
ps_edid_spec_number(const PsEdidSpec *spec, const guint8 *base)
{
  return (ps_edid_spec_bits(spec, base) + spec->bias) * (spec->scale ? spec->scale : 1);
}

static void
append(PsEdidNode parent, const PsEdidSpec *spec, guint base, guint offset, guint length)
{
  PsEdidField field = { spec, base, offset, length, parent.depth, parent.part, parent.timing };

  g_array_append_val(parent.edid->fields, field);
}

PsEdidNode
ps_edid_add(PsEdidNode parent, const PsEdidSpec *spec, guint offset, guint length)
{
  if (length > 0 && offset < parent.edid->size)
    append(parent, spec, offset, offset, MIN(length, parent.edid->size - offset));
  parent.depth++;
  return parent;
}

PsEdidNode
ps_edid_add_part(
    PsEdidNode parent, PsEdidPart part, const PsEdidSpec *spec, guint offset, guint length)
{
  parent.part = part;
  return ps_edid_add(parent, spec, offset, length);
}

void
ps_edid_add_bits(PsEdidNode parent, const PsEdidSpec *spec, guint base)
{
  const PsEdidBits *low = &spec->bits[0], *high = spec->bits[1].width ? &spec->bits[1] : low;
  guint first = MIN(low->byte, high->byte), last = MAX(last_byte(low), last_byte(high));

  if (base + last < parent.edid->size)
    append(parent, spec, base, base + first, last - first + 1);
}

void
ps_edid_add_table(PsEdidNode parent, const PsEdidSpec *specs, guint base)
{
  for (; specs->label; specs++)
    ps_edid_add_bits(parent, specs, base);
}

const char *
ps_edid_field_label(const PsEdidField *field)
{
  return _(field->spec->label);
}

guint8
ps_edid_field_mask(const PsEdidField *field, guint offset)
{
  guint8 mask = 0;

  if (offset < field->offset || offset >= field->offset + field->length)
    return 0;
  if (field->spec->bits[0].width == 0)
    return 0xff;
  for (gsize i = 0; i < G_N_ELEMENTS(field->spec->bits); i++) {
    const PsEdidBits *bits = &field->spec->bits[i];
    guint byte = offset - field->base;
    if (bits->width && byte >= bits->byte && byte <= last_byte(bits))
      mask |= (((guint64) 1 << bits->width) - 1) << bits->shift >> (8 * (byte - bits->byte));
  }
  return mask;
}

int
ps_edid_field_of_bits(const PsEdid *edid, guint offset, guint8 bits)
{
  int found = -1;

  for (guint i = 0; i < edid->fields->len; i++)
    if ((ps_edid_field_mask(ps_edid_field(edid, i), offset) & bits) &&
        (found < 0 || ps_edid_field(edid, i)->depth > ps_edid_field(edid, found)->depth))
      found = (int) i;
  return found;
}

char *
ps_edid_text(const guint8 *data, guint length)
{
  char *text = g_malloc0(length + 1);

  for (guint i = 0; i < length && data[i] != '\n'; i++)
    text[i] = g_ascii_isprint(data[i]) ? (char) data[i] : ' ';
  return g_strstrip(text);
}

char *
ps_edid_describe_hex(const PsEdid *edid, const PsEdidField *field)
{
  GString *text = g_string_new(NULL);

  for (guint i = 0; i < MIN(field->length, MAX_LISTED_BYTES); i++)
    g_string_append_printf(text, i ? " %02X" : "%02X", edid->data[field->offset + i]);
  if (field->length > MAX_LISTED_BYTES)
    g_string_append(text, " …");
  return g_string_free(text, FALSE);
}

char *
ps_edid_field_text(const PsEdid *edid, const PsEdidField *field)
{
  const PsEdidSpec *spec = field->spec;
  const guint8 *base = edid->data + field->base;
  guint32 bits = ps_edid_spec_bits(spec, base);
  char *text = spec->describe ? spec->describe(edid, field) : NULL;

  if (text)
    return text;
  switch (spec->kind) {
  case PS_EDID_NUMBER:
    return g_strjoin(spec->unit ? " " : "", ps_digits(ps_edid_spec_number(spec, base), 7).str,
                     spec->unit, NULL);
  case PS_EDID_CODE:
    return g_strdup_printf("0x%0*X", (spec->bits[0].width + 3) / 4, bits);
  case PS_EDID_CHOICE:
    if (bits < g_strv_length((GStrv) spec->choices))
      return g_strdup(_(spec->choices[bits]));
    return g_strdup_printf(_("Reserved (%u)"), bits);
  case PS_EDID_LETTERS:
    return g_strdup(edid->manufacturer);
  case PS_EDID_TEXT:
    return ps_edid_text(base, field->length);
  default:
    return g_strdup("");
  }
}

char *
ps_edid_field_place(const PsEdidField *field)
{
  if (field->length == 1)
    return g_strdup_printf("0x%02X", field->offset);
  gboolean gap = ps_edid_field_mask(field, field->offset + 1) == 0;
  return g_strdup_printf(gap ? "0x%02X, 0x%02X" : "0x%02X–0x%02X", field->offset,
                         field->offset + field->length - 1);
}

int
ps_edid_field_parent(const PsEdid *edid, int index)
{
  int parent = index - 1;

  while (parent >= 0 && ps_edid_field(edid, parent)->depth >= ps_edid_field(edid, index)->depth)
    parent--;
  return parent;
}

char *
ps_edid_field_path(const PsEdid *edid, int index)
{
  GString *path = g_string_new(NULL);

  for (; index >= 0; index = ps_edid_field_parent(edid, index)) {
    if (path->len)
      g_string_prepend(path, " › ");
    g_string_prepend(path, ps_edid_field_label(ps_edid_field(edid, index)));
  }
  return g_string_free(path, FALSE);
}
