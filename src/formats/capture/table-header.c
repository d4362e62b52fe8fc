#include <glib/gi18n.h>
#include <string.h>

#include "formats/capture/table-layout.h"
#include "model/error.h"
#include "model/text.h"

static const char *
cell_of(GStrv line, guint column)
{
  return line && column < g_strv_length(line) ? line[column] : "";
}

static void
add_setting(PsLayout *layout, const char *key, const char *value)
{
  char *folded = ps_name_fold(key);

  if (*value && !g_hash_table_contains(layout->settings, folded))
    g_hash_table_insert(layout->settings, folded, g_strstrip(g_strdup(value)));
  else
    g_free(folded);
}

/* Settings come as "key,value" or as "key: value" and "key = value" within a cell. */
static void
collect_settings(PsLayout *layout, const GPtrArray *lines)
{
  for (guint i = 0; i < lines->len; i++) {
    GStrv line = lines->pdata[i];
    g_autofree char *joined = g_strjoinv(" ", line);
    const char *const whole[] = { joined, NULL };
    for (const char *const *cell =
             layout->punctuation.separator == ' ' ? whole : (const char *const *) line;
         *cell; cell++) {
      g_auto(GStrv) parts = g_strsplit_set(*cell, ":=", 2);
      if (g_strv_length(parts) == 2)
        add_setting(layout, parts[0], parts[1]);
    }
    add_setting(layout, line[0], cell_of(line, 1));
  }
}

double
ps_layout_setting(const PsLayout *layout, PsUnitKind kind, ...)
{
  double value = NAN;
  va_list keys;

  va_start(keys, kind);
  for (const char *key = NULL; !ps_known(value) && (key = va_arg(keys, const char *));) {
    const char *text = g_hash_table_lookup(layout->settings, key);
    value = text ? ps_quantity_parse(text, kind) : NAN;
  }
  va_end(keys);
  return value;
}

static GStrv
line_with_key(const PsLayout *layout, const char *key)
{
  for (guint i = 0; i < layout->header->len; i++)
    if (ps_name_equal(((GStrv) layout->header->pdata[i])[0], key))
      return layout->header->pdata[i];
  return NULL;
}

static void
rename_column(PsColumn *column, const char *name)
{
  g_free(column->name);
  column->name = g_strstrip(g_strdup(name));
}

static gboolean
is_bracketed(const char *cell)
{
  return cell[0] == '(' || cell[0] == '[';
}

static gboolean
is_units_line(const PsLayout *layout, GStrv line)
{
  guint units = 0;

  for (guint c = layout->first_column; c < layout->columns->len; c++) {
    const char *cell = cell_of(line, c);
    if (!ps_layout_column(layout, c)->has_numbers || !*cell)
      continue;
    if (ps_unit_parse(cell).kind != PS_UNIT_NONE)
      units++;
    else if (!is_bracketed(cell) && !g_str_equal(cell, "-") && !ps_name_equal(cell, "Value"))
      return FALSE;
  }
  return units > 0 ||
         (layout->header->len > 1 && g_str_equal(cell_of(line, layout->first_column), "-"));
}

/* Between blanks, "Time (s)" and "C1 in V" fall apart, and a comment mark takes up a column. */
static GStrv
rejoin_names(GStrv line)
{
  g_autofree char *joined = g_strjoinv(" ", line);

  return g_regex_split_simple("(?<! in)(?<!^in)(?<!Channel)(?<!Kanal) (?![(\\[]|in )",
                              joined + (g_str_has_prefix(joined, "# ") ? 2 : 0), 0, 0);
}

/* A title or a setting above the rows is no line of names: it does not reach their last column. */
static void
take_names(PsLayout *layout, GStrv line)
{
  g_auto(GStrv) names = layout->punctuation.separator == ' ' ? rejoin_names(line) : g_strdupv(line);
  guint last = layout->columns->len - 1;

  while (last > 0 && !ps_layout_column(layout, last)->has_numbers)
    last--;
  if (g_strv_length(names) <= last ||
      (layout->punctuation.separator == ' ' && g_strv_length(names) != layout->columns->len))
    return;
  for (guint c = layout->first_column; c < layout->columns->len; c++) {
    PsColumn *column = ps_layout_column(layout, c);
    const char *name = cell_of(names, c);
    rename_column(column, c == 0 && strchr("#%;", name[0]) && name[0] && name[1] ? name + 1 : name);
    column->unit = ps_unit_split(column->name);
  }
}

static void
take_units(PsLayout *layout, GStrv line)
{
  for (guint c = layout->first_column; line && c < layout->columns->len; c++) {
    PsUnit unit = ps_unit_parse(cell_of(line, c));
    if (unit.kind == PS_UNIT_NONE && is_bracketed(cell_of(line, c)) && strlen(cell_of(line, c)) > 2)
      unit.kind = PS_UNIT_OTHER;
    if (unit.kind != PS_UNIT_NONE)
      ps_layout_column(layout, c)->unit = unit;
  }
}

static void
read_names_and_units(PsLayout *layout)
{
  guint count = layout->header->len;
  GStrv last = count ? layout->header->pdata[count - 1] : NULL;
  GStrv above = count > 1 ? layout->header->pdata[count - 2] : NULL;

  if (!last)
    return;
  if (!is_units_line(layout, last)) {
    take_names(layout, last);
    return;
  }
  if (above)
    take_names(layout, above);
  take_units(layout, last);
  /* Rigol: "Start" and "Increment" head two more columns, whose only values are on this line. */
  for (guint c = 0; above && above[c]; c++)
    if (ps_name_equal(above[c], "Start") || ps_name_equal(above[c], "Increment")) {
      add_setting(layout, above[c], cell_of(last, c));
      if (c < layout->columns->len && !ps_layout_column(layout, c)->has_numbers)
        rename_column(ps_layout_column(layout, c), "");
    }
}

/* sigrok: "; Channels (2/8): scl, sda" names the last columns. */
static void
hint_sigrok(PsLayout *layout)
{
  for (guint i = 0; i < layout->header->len; i++) {
    g_autofree char *joined = g_strjoinv(",", layout->header->pdata[i]);
    g_auto(GStrv) parts =
        g_regex_split_simple("^[;,] ?,?Channels[ ,]\\(\\d+/\\d+\\):[ ,]*", joined, 0, 0);
    if (g_strv_length(parts) != 2)
      continue;
    g_auto(GStrv) names = g_regex_split_simple(",+ *", parts[1], 0, 0);
    guint count = g_strv_length(names), width = layout->columns->len;
    while (width > 0 && !ps_layout_column(layout, width - 1)->has_numbers)
      width--;
    for (guint c = 0; count <= width && c < width; c++)
      rename_column(ps_layout_column(layout, c),
                    c + count < width ? "Time" : names[c + count - width]);
    add_setting(layout, "sigrok", "yes");
  }
}

/* Tektronix's side settings and LeCroy's file names hold the name of the file's one channel. */
static void
hint_lone_channel(PsLayout *layout, const char *file_name)
{
  g_autofree char *base = g_path_get_basename(file_name);
  g_auto(GStrv) lecroy = g_regex_split_simple("^([CFMZ]\\d)(?!\\d)", base, G_REGEX_CASELESS, 0);
  const char *source = g_hash_table_lookup(layout->settings, "source"),
             *unit = g_hash_table_lookup(layout->settings, "verticalunits");

  if (layout->columns->len != layout->first_column + 2)
    return;
  PsColumn *channel = ps_layout_column(layout, layout->first_column + 1);
  if (g_str_equal(channel->name, "Ampl") && g_strv_length(lecroy) == 3)
    rename_column(channel, lecroy[1]);
  if (layout->first_column && !*channel->name) {
    rename_column(channel, source ? source : "");
    channel->unit = ps_unit_parse(unit ? unit : "V");
    ps_layout_column(layout, layout->first_column)->unit = (PsUnit){ PS_UNIT_SECOND, 1 };
  }
}

/* Yokogawa and Tektronix give a line to each setting, with a cell for each channel. */
static void
hint_setting_lines(PsLayout *layout)
{
  GStrv names = line_with_key(layout, "TraceName"), units = line_with_key(layout, "Vertical Units");

  for (guint c = 0; names && c < layout->columns->len; c++) {
    rename_column(ps_layout_column(layout, c), c ? cell_of(names, c) : "");
    ps_layout_column(layout, c)->unit =
        ps_unit_parse(c ? cell_of(line_with_key(layout, "VUnit"), c) : "");
  }
  /* Siglent's line of the same name gives the scale on screen, as "CH1:mV", and so never parses. */
  for (guint c = 1; units && !layout->first_column && c < layout->columns->len; c++)
    if (ps_layout_column(layout, c)->unit.kind == PS_UNIT_NONE)
      ps_layout_column(layout, c)->unit = ps_unit_parse(cell_of(units, c));
}

gboolean
ps_layout_read_header(PsLayout *layout, const char *file_name, GError **error)
{
  /* LTspice puts this between the names and the rows of a stepped run. */
  while (layout->header->len &&
         g_str_has_prefix(((GStrv) layout->header->pdata[layout->header->len - 1])[0], "Step"))
    g_ptr_array_set_size(layout->header, (int) layout->header->len - 1);
  read_names_and_units(layout);
  collect_settings(layout, layout->header);
  collect_settings(layout, layout->margin);
  hint_sigrok(layout);
  hint_lone_channel(layout, file_name);
  hint_setting_lines(layout);

  for (guint c = 0; c < layout->columns->len; c++) {
    PsColumn *column = ps_layout_column(layout, c);
    if (ps_name_index(column->name,
                      (const char *[]){ "Analyzer Name", "Packet ID", "start_time", NULL }) >= 0)
      return ps_fail(error, _(" this is a protocol analyser's table, not a waveform; export the "
                              "raw channels instead"));
    if (!column->has_numbers && strchr(column->name, '='))
      rename_column(column, "");
  }
  return TRUE;
}
