/* The kernel's and U-Boot's drm_display_mode, display_timing, videomode and fb_videomode. */
#include <string.h>

#include "formats/timing/c-text.h"
#include "formats/timing/source.h"
#include "model/array.h"
#include "model/text.h"

#define MAX_DEPTH 32
#define MAX_VALUE_BYTES 1000
#define MAX_POSITIONS 16 /* more than any of these structs has members */
#define NAME_CHARACTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_"

/* One element of an initialiser. */
typedef struct {
  char *name; /* of its member; empty where it goes by position */
  char *value;
  guint line;
} Member;

typedef struct {
  PsImport *import;
  const PsCText *source;
  PsLineCounter lines;
  char *variable; /* the one being initialised */
  GError **error;
  gboolean names_fb_videomode;
} Reader;

/* The clock, then active, front, sync and back of each axis; or positions, for drm_display_mode. */
typedef enum {
  SHAPE_POSITIONS,
  SHAPE_LENGTHS,
  SHAPE_FRAME_BUFFER,
  N_SHAPES
} Shape;

static const char *const member_names[N_SHAPES][PS_N_TIMING_KEYS] = {
  { "clock", "hdisplay", "hsync_start", "hsync_end", "htotal", "vdisplay", "vsync_start",
    "vsync_end", "vtotal" },
  { "pixelclock", "hactive", "hfront_porch", "hsync_len", "hback_porch", "vactive", "vfront_porch",
    "vsync_len", "vback_porch" },
  { "pixclock", "xres", "right_margin", "hsync_len", "left_margin", "yres", "lower_margin",
    "vsync_len", "upper_margin" },
};

static void
member_clear(gpointer data)
{
  g_free(((Member *) data)->name);
  g_free(((Member *) data)->value);
}

static const Member *
find_member(const GArray *members, const char *name)
{
  for (guint i = members->len; i-- > 0;) {
    const Member *member = &g_array_index(members, Member, i);
    g_assert(member);
    if (g_str_has_prefix(member->name, name) &&
        (!member->name[strlen(name)] || g_str_equal(member->name + strlen(name), ".typ")))
      return member;
  }
  return NULL;
}

/* A number, or the typical one of { min, typ, max }. */
static double
evaluate(const Reader *reader, const char *value)
{
  g_autofree char *bare = g_strstrip(g_strdelimit(g_strdup(value), "{}", ' '));
  g_auto(GStrv) parts = g_strsplit(bare, ",", 5);
  guint count = g_strv_length(parts);

  for (guint i = 0; i < count; i++)
    if (g_str_has_prefix(g_strchug(parts[i]), ".typ") && strchr(parts[i], '='))
      return ps_c_evaluate(reader->source, strchr(parts[i], '=') + 1);
  return count == 1 || count == 3 || count == 4 ? ps_c_evaluate(reader->source, parts[count > 1])
                                                : NAN;
}

/* Whether a flags member has the flag called @name, or its @bit where the member is a number. */
static gboolean
has_flag(const Reader *reader, const Member *flags, const char *name, guint bit)
{
  double number = flags ? ps_c_evaluate(reader->source, flags->value) : NAN;

  return ps_known(number) ? ((gint64) number & bit) != 0 : flags && strstr(flags->value, name);
}

static PsTiming
timing_of(const Reader *reader, Shape shape, const double *n, const GArray *members)
{
  const Member *flags = find_member(members, shape == SHAPE_FRAME_BUFFER ? "sync" : "flags");
  PsTiming timing = { n[0], { n[1], n[2], n[3], n[4] }, { n[5], n[6], n[7], n[8] } };

  if (shape == SHAPE_POSITIONS)
    return (PsTiming){ 1000 * n[0],
                       ps_axis_from_positions(n + 1, has_flag(reader, flags, "PHSYNC", 1)),
                       ps_axis_from_positions(n + 5, has_flag(reader, flags, "PVSYNC", 4)),
                       has_flag(reader, flags, "INTERLACE", 16) };
  if (shape == SHAPE_LENGTHS) {
    timing.h.sync_positive = has_flag(reader, flags, "HSYNC_HIGH", 2);
    timing.v.sync_positive = has_flag(reader, flags, "VSYNC_HIGH", 8);
    timing.interlaced = has_flag(reader, flags, "INTERLACED", 256);
  } else {
    timing.clock_hz = ps_clock_from_picoseconds(n[0]);
    timing.h.sync_positive = has_flag(reader, flags, "HOR_HIGH_ACT", 1);
    timing.v.sync_positive = has_flag(reader, flags, "VERT_HIGH_ACT", 2);
    timing.interlaced = has_flag(reader, find_member(members, "vmode"), "VMODE_INTERLACED", 1);
  }
  return timing;
}

static gboolean
add_timing(Reader *reader, Shape shape, const GArray *members, guint line)
{
  double numbers[PS_N_TIMING_KEYS];
  guint lines[PS_N_TIMING_KEYS];

  for (int i = 0; i < PS_N_TIMING_KEYS; i++) {
    const Member *member = find_member(members, member_names[shape][i]);
    numbers[i] = member ? evaluate(reader, member->value) : NAN;
    lines[i] = member ? member->line : line;
    if (!ps_known(numbers[i]))
      return ps_import_reject_value(reader->import, member_names[shape][i],
                                    member ? member->value : NULL, lines[i], 0, reader->error);
  }
  PsTiming timing = timing_of(reader, shape, numbers, members);
  return ps_import_add_spread_timing(reader->import, &timing, reader->variable, line, lines, 0,
                                     reader->error);
}

static void
name_by_position(GArray *members, const char *names)
{
  g_auto(GStrv) list = g_strsplit(names, " ", -1);

  for (guint i = 0; list[i] && i < members->len; i++) {
    g_free(g_array_index(members, Member, i).name);
    g_array_index(members, Member, i).name = g_strdup(list[i]);
  }
}

static gboolean
examine(Reader *reader, GArray *members, gboolean is_macro, guint line)
{
  const Member *first = members->len >= 11 ? &g_array_index(members, Member, 0) : NULL;

  if (is_macro)
    name_by_position(members, "name type clock hdisplay hsync_start hsync_end htotal hskew "
                              "vdisplay vsync_start vsync_end vtotal vscan flags");
  else if (first && members->len <= 14 && !*first->name &&
           (first->value[0] == '"' || g_str_equal(first->value, "NULL")) &&
           ps_known(evaluate(reader, first[2].value)) && reader->names_fb_videomode)
    name_by_position(members, "name refresh xres yres pixclock left_margin right_margin "
                              "upper_margin lower_margin hsync_len vsync_len sync vmode");
  for (Shape shape = 0; shape < N_SHAPES; shape++)
    if (find_member(members, member_names[shape][1]))
      return add_timing(reader, shape, members, line);
  return TRUE;
}

static const char *read_list(Reader *reader, const char *p, char closer, int depth);

/* To the next comma or @closer of this level, reading the lists on the way. NULL on an error. */
static const char *
skip_value(Reader *reader, const char *p, char closer, int depth)
{
  for (int parentheses = 0;
       p && *p && (parentheses > 0 || (*p != closer && *p != ',' && *p != ';'));) {
    gsize length = strspn(p, NAME_CHARACTERS);
    if (*p == '"')
      p = ps_c_skip_string(p);
    else if (*p == '{' && depth < MAX_DEPTH)
      p = read_list(reader, p + 1, '}', depth + 1);
    else if (length == strlen("DRM_MODE") && strncmp(p, "DRM_MODE(", length + 1) == 0 &&
             depth < MAX_DEPTH)
      p = read_list(reader, p + length + 1, ')', depth + 1);
    else {
      if (depth == 0 && length && strchr("=[", p[length + strspn(p + length, " \t\n")])) {
        g_free(reader->variable);
        reader->variable = g_strndup(p, length);
      }
      parentheses += (*p == '(') - (*p == ')' && parentheses > 0);
      p += MAX(length, 1);
    }
  }
  return p;
}

/* Returns the place after @closer. */
static const char *
read_list(Reader *reader, const char *p, char closer, int depth)
{
  g_autoptr(GArray) members = ps_array_new(sizeof(Member), member_clear);
  guint line = ps_line_at(&reader->lines, p);

  for (p += strspn(p, " \t\n"); *p && *p != closer; p += strspn(p, " \t\n")) {
    guint member_line = ps_line_at(&reader->lines, p);
    gsize length = *p == '.' ? strspn(p + 1, NAME_CHARACTERS ".") : 0;
    const char *equals = p + 1 + length + strspn(p + 1 + length, " \t\n");
    const char *value = length && *equals == '=' ? equals + 1 : p;
    const char *end = skip_value(reader, value, closer, depth);
    if (!end)
      return NULL;
    if (value != p || members->len < MAX_POSITIONS)
      *(Member *) ps_array_add(members) =
          (Member){ g_strndup(p + 1, value == p ? 0 : length),
                    g_strstrip(g_strndup(value, MIN(end - value, MAX_VALUE_BYTES))), member_line };
    p = end + (*end == ',' || *end == ';');
  }
  return examine(reader, members, closer == ')', line) ? p + (*p != '\0') : NULL;
}

/* Only where the file has one: among many panels there is no telling whose it is. */
static void
read_bus_format(PsImport *import, const char *text)
{
  const char *at = strstr(text, "MEDIA_BUS_FMT_");
  PsFormat format =
      at && !strstr(at + 1, "MEDIA_BUS_FMT_") ? ps_format_from_bus_name(at) : PS_FORMAT_UNKNOWN;

  if (format != PS_FORMAT_UNKNOWN && import->timings->len)
    ps_import_add_setting(import, "link.format", ps_format_names[format],
                          ps_line_at(&(PsLineCounter){ text, 1 }, at));
}

gboolean
ps_read_c_structs(PsImport *import, const char *text, GError **error)
{
  g_auto(PsCText) source = { 0 };

  ps_c_text_init(&source, text);
  Reader reader = { import, &source, { source.text, 1 },
                    NULL,   error,   strstr(source.text, "fb_videomode") != NULL };
  gboolean ok = read_list(&reader, source.text, '\0', 0) != NULL;
  g_free(reader.variable);
  read_bus_format(import, source.text);
  ps_import_note_doubt(import, import->timings->len ? source.doubtful_line : 0);
  return ok;
}
