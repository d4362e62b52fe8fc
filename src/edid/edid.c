/* The blocks of an EDID and their checksums. E-EDID §2.2. */
#include <string.h>

#include "edid/decoder.h"
#include "model/array.h"

#define IDENTITY_SIZE 0x14
#define TAG_CTA 0x02
#define TAG_DISPLAYID 0x70

const guint8 ps_edid_header[8] = { 0, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0 };

static guint8
balance(const guint8 *data, gsize size)
{
  guint8 sum = 0;

  for (gsize i = 0; i < size; i++)
    sum -= data[i];
  return sum;
}

guint8
ps_edid_checksum(const guint8 *block)
{
  return balance(block, PS_EDID_BLOCK - 1);
}

void
ps_edid_seal(guint8 *data, gsize offset)
{
  guint8 *block = data + offset;

  /* DisplayID has a checksum of its own inside the block's. */
  if (offset > 0 && block[0] == TAG_DISPLAYID && block[2] <= PS_EDID_BLOCK - 7)
    block[5 + block[2]] = balance(block + 1, 4 + block[2]);
  block[PS_EDID_BLOCK - 1] = ps_edid_checksum(block);
}

GBytes *
ps_edid_repair_checksums(GBytes *bytes)
{
  gsize size = g_bytes_get_size(bytes);
  guint8 *data = g_memdup2(g_bytes_get_data(bytes, NULL), size);

  for (gsize at = 0; at + PS_EDID_BLOCK <= size; at += PS_EDID_BLOCK)
    ps_edid_seal(data, at);
  return g_bytes_new_take(data, size);
}

gboolean
ps_edid_recognise(const guint8 *data, gsize size)
{
  guint right = 0;

  if (size < IDENTITY_SIZE)
    return FALSE;
  for (gsize i = 0; i < sizeof ps_edid_header; i++)
    right += data[i] == ps_edid_header[i];
  if (right >= 7)
    return TRUE;
  /* With more of the header gone, the rest has to vouch for it. */
  if (data[0x12] != 1 || data[0x13] > 4)
    return FALSE;
  if (right >= 5)
    return TRUE;
  return size >= PS_EDID_BLOCK &&
         (balance(data, PS_EDID_BLOCK) == 0 ||
          (guint8) (balance(ps_edid_header, 8) + balance(data + 8, PS_EDID_BLOCK - 8)) == 0);
}

void
ps_edid_add_remark(PsEdid *edid, PsEdidSeverity severity, guint offset, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  PsEdidRemark remark = { severity, offset, g_strdup_vprintf(format, args) };
  va_end(args);
  g_array_append_val(edid->remarks, remark);
}

static char *
describe_checksum(const PsEdid *edid, const PsEdidField *field)
{
  guint8 stated = edid->data[field->offset], right = ps_edid_checksum(edid->data + field->base);

  return stated == right ? g_strdup_printf(_("0x%02X, correct"), stated)
                         : g_strdup_printf(_("0x%02X, should be 0x%02X"), stated, right);
}

/* Returns whether it is right. §3.11 */
static gboolean
decode_checksum(PsEdidNode parent, guint offset)
{
  static const PsEdidSpec spec = {
    N_("Checksum"), PS_EDID_CODE, { { 127, 0, 8 } }, .describe = describe_checksum
  };
  PsEdid *edid = parent.edid;
  guint last = offset + PS_EDID_BLOCK - 1;

  if (last >= edid->size) {
    ps_edid_add_remark(edid, PS_EDID_FAULT, offset,
                       _("Block %u is cut short after %u of its 128 bytes."),
                       offset / PS_EDID_BLOCK, edid->size - offset);
    return FALSE;
  }
  parent.part = PS_EDID_PART_STRUCTURE;
  ps_edid_add_bits(parent, &spec, offset);
  guint8 right = ps_edid_checksum(edid->data + offset);
  if (edid->data[last] != right)
    ps_edid_add_remark(edid, PS_EDID_FAULT, last,
                       _("The checksum of block %u is 0x%02X and should be 0x%02X. Hosts usually "
                         "ignore such a block."),
                       offset / PS_EDID_BLOCK, edid->data[last], right);
  return edid->data[last] == right;
}

static gboolean
repeats_base(const PsEdid *edid, guint offset)
{
  return edid->size - offset >= sizeof ps_edid_header &&
         memcmp(edid->data + offset, ps_edid_header, sizeof ps_edid_header) == 0;
}

/* §2.2.4 */
static char *
describe_extension(const PsEdid *edid, const PsEdidField *field)
{
  static const struct {
    guint8 tag;
    const char *name;
  } names[] = {
    { TAG_CTA, "CTA-861" },
    { 0x10, N_("Video timing block") },
    { 0x20, "EDID 2.0" },
    { 0x40, N_("Display information") },
    { 0x50, N_("Localised strings") },
    { 0x60, N_("Digital packet video link") },
    { TAG_DISPLAYID, "DisplayID" },
    { 0xf0, N_("Block map") },
    { 0xff, N_("Manufacturer’s own") },
  };

  if (repeats_base(edid, field->offset))
    return g_strdup(_("The base block again"));
  for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
    if (names[i].tag == edid->data[field->offset])
      return g_strdup(_(names[i].name));
  return g_strdup_printf(_("Unknown (0x%02X)"), edid->data[field->offset]);
}

static void
decode_extension(PsEdidNode root, guint offset)
{
  static const PsEdidSpec spec = { N_("Extension block"), .describe = describe_extension };
  PsEdid *edid = root.edid;
  PsEdidNode block = ps_edid_add_part(root, PS_EDID_PART_STRUCTURE, &spec, offset, PS_EDID_BLOCK);
  gboolean whole = offset + PS_EDID_BLOCK <= edid->size;

  if (repeats_base(edid, offset))
    ps_edid_add_remark(
        edid, PS_EDID_NOTE, offset,
        _("Block %u repeats the base block, as when a read wraps round a small EEPROM."),
        offset / PS_EDID_BLOCK);
  else if (whole && edid->data[offset] == TAG_CTA)
    ps_edid_decode_cta(block, offset);
  else if (whole && edid->data[offset] == TAG_DISPLAYID)
    ps_edid_decode_displayid(block, offset);
  decode_checksum(block, offset);
}

static void
keep_declared(PsEdid *edid, GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  guint blocks = 1 + (size > PS_EDID_EXTENSION_COUNT ? data[PS_EDID_EXTENSION_COUNT] : 0);
  guint declared = blocks * PS_EDID_BLOCK;

  edid->size = MIN(size, declared);
  edid->bytes = g_bytes_new_from_bytes(bytes, 0, edid->size);
  edid->data = data;
  if (size > declared)
    ps_edid_add_remark(edid, PS_EDID_NOTE, PS_EDID_EXTENSION_COUNT,
                       _("The EDID declares %u bytes; what follows them is ignored."), declared);
  else if (size + PS_EDID_BLOCK <= declared && size > 0)
    ps_edid_add_remark(
        edid, PS_EDID_NOTE, PS_EDID_EXTENSION_COUNT,
        _("The EDID declares %u bytes but only %u are here; any timings in the rest are missing."),
        declared, edid->size);
}

static void
clear_remark(gpointer remark)
{
  g_free(((PsEdidRemark *) remark)->text);
}

PsEdid *
ps_edid_decode(GBytes *bytes)
{
  static const PsEdidSpec count = { N_("Extension blocks"),
                                    PS_EDID_NUMBER,
                                    { { PS_EDID_EXTENSION_COUNT, 0, 8 } } };
  PsEdid *edid = g_new0(PsEdid, 1);
  const PsEdidNode root = { edid, 0, PS_EDID_PART_STRUCTURE, -1 };

  edid->timings = ps_array_new(sizeof(PsEdidTiming), NULL);
  edid->fields = g_array_sized_new(FALSE, FALSE, sizeof(PsEdidField), PS_EDID_BLOCK);
  edid->remarks = ps_array_new(sizeof(PsEdidRemark), clear_remark);
  keep_declared(edid, bytes);

  ps_edid_decode_base(root);
  ps_edid_decode_descriptors(root);
  ps_edid_add_bits(root, &count, 0);
  edid->checksum_ok = decode_checksum(root, 0);
  for (guint offset = PS_EDID_BLOCK; offset < edid->size; offset += PS_EDID_BLOCK)
    decode_extension(root, offset);
  if (edid->timings->len == 0)
    ps_edid_add_remark(edid, PS_EDID_FAULT, PS_EDID_FIRST_DESCRIPTOR,
                       _("There is no detailed timing for a host to drive the panel with."));
  return edid;
}

void
ps_edid_free(PsEdid *edid)
{
  if (!edid)
    return;
  g_bytes_unref(edid->bytes);
  g_free(edid->model);
  g_array_unref(edid->timings);
  g_array_unref(edid->fields);
  g_array_unref(edid->remarks);
  g_free(edid);
}
