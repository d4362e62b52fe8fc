/* The base block up to its descriptors. E-EDID §3.3–3.9. */
#include <string.h>

#include "edid/decoder.h"

enum {
  WEEK = 0x10,
  INPUT = 0x14,
  WIDTH = 0x15,
  HEIGHT = 0x16,
  GAMMA = 0x17,
  ESTABLISHED = 0x23,
  STANDARD = 0x26
};

static char *
describe_manufacturer(const PsEdid *edid, const PsEdidField *field)
{
  const char *vendor = ps_edid_vendor(edid->manufacturer);

  return vendor ? g_strdup_printf("%s (%s)", edid->manufacturer, vendor) : NULL;
}

static char *
describe_identity(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup_printf("%s %04X", edid->manufacturer, edid->product_code);
}

static char *
describe_week(const PsEdid *edid, const PsEdidField *field)
{
  if (edid->data[WEEK] == 0xff)
    return g_strdup(_("None: the year is a model year"));
  return edid->data[WEEK] == 0 ? g_strdup(_("Not stated")) : NULL;
}

static char *
describe_version(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup_printf("%u.%u", edid->version, edid->revision);
}

/* §3.3–3.5 */
static void
decode_identity(PsEdidNode root, const guint8 *data)
{
  static const PsEdidSpec header = { N_("Header"), .describe = ps_edid_describe_hex };
  static const PsEdidSpec identity = { N_("Identity"), .describe = describe_identity };
  static const PsEdidSpec identity_fields[] = {
    { N_("Manufacturer"),
      PS_EDID_LETTERS,
      { { 9, 0, 8 }, { 8, 0, 7 } },
      .describe = describe_manufacturer },
    { N_("Product code"), PS_EDID_CODE, { { 0x0a, 0, 16 } } },
    { N_("Serial number"), PS_EDID_NUMBER, { { 0x0c, 0, 32 } } },
    { N_("Week"), PS_EDID_NUMBER, { { WEEK, 0, 8 } }, .describe = describe_week },
    { N_("Year"), PS_EDID_NUMBER, { { 0x11, 0, 8 } }, .bias = 1990 },
    { NULL },
  };
  static const PsEdidSpec version = { N_("EDID version"), .describe = describe_version };
  static const PsEdidSpec version_fields[] = {
    { N_("Version"), PS_EDID_NUMBER, { { 0x12, 0, 8 } } },
    { N_("Revision"), PS_EDID_NUMBER, { { 0x13, 0, 8 } } },
    { NULL },
  };
  PsEdid *edid = root.edid;
  guint letters = ps_edid_spec_bits(&identity_fields[0], data);

  for (int i = 0; i < 3; i++)
    edid->manufacturer[i] = (char) ('@' + ((letters >> (10 - 5 * i)) & 31));
  edid->product_code = ps_edid_spec_bits(&identity_fields[1], data);
  edid->version = data[0x12];
  edid->revision = data[0x13];

  ps_edid_add(root, &header, 0, 8);
  ps_edid_add_table(ps_edid_add_part(root, PS_EDID_PART_IDENTITY, &identity, 8, 10),
                    identity_fields, 0);
  ps_edid_add_table(ps_edid_add(root, &version, 0x12, 2), version_fields, 0);

  if (memcmp(data, ps_edid_header, sizeof ps_edid_header) != 0)
    ps_edid_add_remark(edid, PS_EDID_FAULT, 0,
                       _("The header is damaged: it should be 00 FF FF FF FF FF FF 00."));
  if (edid->version != 1)
    ps_edid_add_remark(edid, PS_EDID_FAULT, 0x12,
                       _("The version is %u, and hosts only take version 1."), edid->version);
  else if (edid->revision < 3 || edid->revision > 4)
    ps_edid_add_remark(edid, PS_EDID_NOTE, 0x13,
                       _("Version 1.%u is not one of the current ones, 1.3 and 1.4."),
                       edid->revision);
  if (strpbrk(edid->manufacturer, "@[\\]^_"))
    ps_edid_add_remark(edid, PS_EDID_NOTE, 8, _("The manufacturer’s code is not three letters."));
  if (data[WEEK] > 54 && data[WEEK] != 0xff)
    ps_edid_add_remark(edid, PS_EDID_NOTE, WEEK, _("No year has a week %u."), data[WEEK]);
}

static char *
describe_display(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup_printf(edid->data[INPUT] & 0x80 ? _("Digital, %s × %s cm")
                                                  : _("Analogue, %s × %s cm"),
                         PS_NUM(edid->width_cm), PS_NUM(edid->height_cm));
}

/* With one side zero, the other holds an aspect ratio. §3.6.2 */
static char *
describe_size(const PsEdid *edid, const PsEdidField *field)
{
  guint8 value = edid->data[field->offset];

  if (ps_known(edid->width_cm))
    return NULL;
  if (value == 0 || edid->revision < 4)
    return g_strdup(_("Not stated"));
  double ratio = (value + 99) / 100.0;
  return g_strdup_printf(_("Aspect ratio %s"),
                         ps_digits(field->offset == WIDTH ? ratio : 1 / ratio, 3).str);
}

static char *
describe_gamma(const PsEdid *edid, const PsEdidField *field)
{
  return ps_known(edid->gamma) ? NULL : g_strdup(_("Not stated"));
}

/* §3.6.1 */
static const PsEdidSpec input_type =
    SPEC_CHOICE(N_("Input"), INPUT, 7, 1, N_("Analogue"), N_("Digital"));
static const PsEdidSpec analogue_input[] = {
  SPEC_CHOICE(N_("Video and sync levels"),
              INPUT,
              5,
              2,
              "0.7 V, 0.3 V",
              "0.714 V, 0.286 V",
              "1 V, 0.4 V",
              "0.7 V, 0 V"),
  SPEC_FLAG(N_("Blank-to-black set-up"), INPUT, 4),
  SPEC_FLAG(N_("Separate sync"), INPUT, 3),
  SPEC_FLAG(N_("Composite sync"), INPUT, 2),
  SPEC_FLAG(N_("Sync on green"), INPUT, 1),
  SPEC_FLAG(N_("Serrated vertical sync"), INPUT, 0),
  { NULL },
};
static const PsEdidSpec digital_input_1_3[] = { SPEC_FLAG(N_("DFP 1.x compatible"), INPUT, 0),
                                                { NULL } };
static const PsEdidSpec digital_input_1_4[] = {
  SPEC_CHOICE(
      N_("Bits per colour"), INPUT, 4, 3, N_("Not stated"), "6", "8", "10", "12", "14", "16"),
  SPEC_CHOICE(N_("Interface"),
              INPUT,
              0,
              4,
              N_("Not stated"),
              "DVI",
              "HDMI-a",
              "HDMI-b",
              "MDDI",
              "DisplayPort"),
  { NULL },
};

/* §3.6.2–3.6.4 */
static const PsEdidSpec gamma_spec = { N_("Gamma"),   PS_EDID_NUMBER, { { GAMMA, 0, 8 } },
                                       .scale = 0.01, .bias = 100,    .describe = describe_gamma };
static const PsEdidSpec size_fields[] = {
  { N_("Width"), PS_EDID_NUMBER, { { WIDTH, 0, 8 } }, "cm", .describe = describe_size },
  { N_("Height"), PS_EDID_NUMBER, { { HEIGHT, 0, 8 } }, "cm", .describe = describe_size },
  { NULL },
};
static const PsEdidSpec features[] = {
  SPEC_FLAG(N_("Standby"), 0x18, 7),
  SPEC_FLAG(N_("Suspend"), 0x18, 6),
  SPEC_FLAG(N_("Active off"), 0x18, 5),
  SPEC_FLAG(N_("sRGB by default"), 0x18, 2),
  { NULL },
};
static const PsEdidSpec colour_type = SPEC_CHOICE(
    N_("Colour type"), 0x18, 3, 2, N_("Monochrome"), "RGB", N_("Not RGB"), N_("Not stated"));
static const PsEdidSpec colour_encoding = SPEC_CHOICE(N_("Colour encodings"),
                                                      0x18,
                                                      3,
                                                      2,
                                                      "RGB",
                                                      "RGB, YCbCr 4:4:4",
                                                      "RGB, YCbCr 4:2:2",
                                                      "RGB, YCbCr 4:4:4, YCbCr 4:2:2");
static const PsEdidSpec features_1_3[] = {
  SPEC_FLAG(N_("First timing is preferred"), 0x18, 1),
  SPEC_FLAG(N_("Takes GTF timings"), 0x18, 0),
  { NULL },
};
static const PsEdidSpec features_1_4[] = {
  SPEC_FLAG(N_("First timing is native"), 0x18, 1),
  SPEC_FLAG(N_("Continuous frequency"), 0x18, 0),
  { NULL },
};

static void
decode_display(PsEdidNode root, const guint8 *data)
{
  static const PsEdidSpec spec = { N_("Display"), .describe = describe_display };
  PsEdid *edid = root.edid;
  PsEdidNode group = ps_edid_add_part(root, PS_EDID_PART_DISPLAY, &spec, INPUT, 5);
  gboolean digital = data[INPUT] & 0x80, recent = edid->revision >= 4;
  gboolean sized = data[WIDTH] && data[HEIGHT];

  edid->width_cm = sized ? (double) data[WIDTH] : NAN;
  edid->height_cm = sized ? (double) data[HEIGHT] : NAN;
  edid->gamma =
      edid->size > GAMMA && data[GAMMA] != 0xff ? ps_edid_spec_number(&gamma_spec, data) : NAN;

  ps_edid_add_bits(group, &input_type, 0);
  if (digital)
    ps_edid_add_table(group, recent ? digital_input_1_4 : digital_input_1_3, 0);
  else
    ps_edid_add_table(group, analogue_input, 0);
  ps_edid_add_table(group, size_fields, 0);
  ps_edid_add_bits(group, &gamma_spec, 0);
  ps_edid_add_bits(group, digital && recent ? &colour_encoding : &colour_type, 0);
  ps_edid_add_table(group, features, 0);
  ps_edid_add_table(group, recent ? features_1_4 : features_1_3, 0);
}

static char *
describe_coordinate(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup(ps_digits(ps_edid_spec_number(field->spec, edid->data), 4).str);
}

static char *
describe_colour(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup_printf(_("White at %s, %s"), ps_digits(edid->chromaticity[3][0], 3).str,
                         ps_digits(edid->chromaticity[3][1], 3).str);
}

/* §3.7 */
#define COORDINATE(label, i)                                                                       \
  {                                                                                                \
    label, PS_EDID_NUMBER, { { 0x19 + (i) / 4, 6 - (i) % 4 * 2, 2 }, { 0x1b + (i), 0, 8 } },       \
        .scale = 1.0 / 1024, .describe = describe_coordinate                                       \
  }
const PsEdidSpec ps_edid_chromaticity[] = {
  COORDINATE(N_("Red x"), 0),   COORDINATE(N_("Red y"), 1),   COORDINATE(N_("Green x"), 2),
  COORDINATE(N_("Green y"), 3), COORDINATE(N_("Blue x"), 4),  COORDINATE(N_("Blue y"), 5),
  COORDINATE(N_("White x"), 6), COORDINATE(N_("White y"), 7), { NULL },
};

static void
decode_colour(PsEdidNode root, const guint8 *data)
{
  static const PsEdidSpec spec = { N_("Chromaticity"), .describe = describe_colour };

  for (int i = 0; i < 8; i++)
    root.edid->chromaticity[i / 2][i % 2] =
        root.edid->size >= ESTABLISHED ? ps_edid_spec_number(&ps_edid_chromaticity[i], data) : NAN;
  ps_edid_add_table(ps_edid_add_part(root, PS_EDID_PART_COLOUR, &spec, 0x19, 10),
                    ps_edid_chromaticity, 0);
}

/* §3.8 */
static const PsEdidSpec established[] = {
  SPEC_FLAG("720×400, 70 Hz", 0, 7),
  SPEC_FLAG("720×400, 88 Hz", 0, 6),
  SPEC_FLAG("640×480, 60 Hz", 0, 5),
  SPEC_FLAG("640×480, 67 Hz", 0, 4),
  SPEC_FLAG("640×480, 72 Hz", 0, 3),
  SPEC_FLAG("640×480, 75 Hz", 0, 2),
  SPEC_FLAG("800×600, 56 Hz", 0, 1),
  SPEC_FLAG("800×600, 60 Hz", 0, 0),
  SPEC_FLAG("800×600, 72 Hz", 1, 7),
  SPEC_FLAG("800×600, 75 Hz", 1, 6),
  SPEC_FLAG("832×624, 75 Hz", 1, 5),
  SPEC_FLAG("1024×768i, 87 Hz", 1, 4),
  SPEC_FLAG("1024×768, 60 Hz", 1, 3),
  SPEC_FLAG("1024×768, 70 Hz", 1, 2),
  SPEC_FLAG("1024×768, 75 Hz", 1, 1),
  SPEC_FLAG("1280×1024, 75 Hz", 1, 0),
  SPEC_FLAG("1152×870, 75 Hz", 2, 7),
  { N_("Manufacturer’s timings"), PS_EDID_CODE, { { 2, 0, 7 } } },
  { NULL },
};

static char *
describe_count(guint count)
{
  return count ? g_strdup_printf(ngettext("%u mode", "%u modes", count), count)
               : g_strdup(_("None"));
}

static char *
describe_established(const PsEdid *edid, const PsEdidField *field)
{
  guint count = 0;

  for (const PsEdidSpec *spec = established; spec->choices && spec->bits[0].byte < field->length;
       spec++)
    count += ps_edid_spec_bits(spec, edid->data + ESTABLISHED);
  return describe_count(count);
}

static char *
describe_standard_timings(const PsEdid *edid, const PsEdidField *field)
{
  guint count = 0;

  for (guint i = 0; i + 1 < field->length; i += 2)
    count += edid->data[field->offset + i] > 1;
  return describe_count(count);
}

/* §3.9 */
static char *
describe_standard_timing(const PsEdid *edid, const PsEdidField *field)
{
  static const guint ratios[][2] = { { 16, 10 }, { 4, 3 }, { 5, 4 }, { 16, 9 } };
  const guint8 *data = edid->data + field->offset;
  guint width = (data[0] + 31) * 8, ratio = data[1] >> 6;
  guint height =
      ratio == 0 && edid->revision < 3 ? width : width * ratios[ratio][1] / ratios[ratio][0];

  if (data[0] <= 1)
    return g_strdup(_("Unused"));
  return g_strdup_printf("%u×%u, %u Hz", width, height, (data[1] & 0x3f) + 60);
}

void
ps_edid_decode_standard_timings(PsEdidNode parent, guint offset, guint count)
{
  static const PsEdidSpec spec = {
    N_("Standard timing"), PS_EDID_CODE, { { 0, 0, 16 } }, .describe = describe_standard_timing
  };

  for (guint i = 0; i < count; i++)
    ps_edid_add_bits(parent, &spec, offset + 2 * i);
}

void
ps_edid_decode_base(PsEdidNode root)
{
  static const PsEdidSpec established_group = { N_("Established timings"),
                                                .describe = describe_established };
  static const PsEdidSpec standard_group = { N_("Standard timings"),
                                             .describe = describe_standard_timings };
  guint8 padded[PS_EDID_FIRST_DESCRIPTOR] = { 0 };

  if (root.edid->size > 0)
    memcpy(padded, root.edid->data, MIN(root.edid->size, sizeof padded));
  decode_identity(root, padded);
  decode_display(root, padded);
  decode_colour(root, padded);
  ps_edid_add_table(ps_edid_add_part(root, PS_EDID_PART_MODES, &established_group, ESTABLISHED, 3),
                    established, ESTABLISHED);
  ps_edid_decode_standard_timings(
      ps_edid_add_part(root, PS_EDID_PART_MODES, &standard_group, STANDARD, 16), STANDARD, 8);
}
