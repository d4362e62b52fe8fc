#include "formats/json-writer.h"

#include "formats/input.h"
#include "model/text.h"

#define MAX_DEPTH 16

typedef struct {
  PsJsonLayout layout;
  char closer;
  gboolean has_members;
} Level;

struct PsJsonWriter {
  GString *text;
  Level levels[MAX_DEPTH];
  int depth;
};

static void
append_string(GString *text, const char *value)
{
  g_autofree char *valid = g_utf8_make_valid(value, -1);

  g_string_append_c(text, '"');
  for (const char *p = valid; *p; p++) {
    if (*p == '"' || *p == '\\')
      g_string_append_printf(text, "\\%c", *p);
    else if (*p == '\n')
      g_string_append(text, "\\n");
    else if ((guchar) *p < 0x20)
      g_string_append_printf(text, "\\u%04x", (guint) *p);
    else
      g_string_append_c(text, *p);
  }
  g_string_append_c(text, '"');
}

static void
new_line(PsJsonWriter *writer)
{
  g_string_append_printf(writer->text, "\n%*s", 2 * writer->depth, "");
}

static void
begin_member(PsJsonWriter *writer, const char *key)
{
  Level *level = &writer->levels[writer->depth - 1];

  if (level->has_members)
    g_string_append_c(writer->text, ',');
  if (level->layout == PS_JSON_LINES)
    new_line(writer);
  else if (level->has_members || level->closer == '}')
    g_string_append_c(writer->text, ' ');
  level->has_members = TRUE;
  if (key) {
    append_string(writer->text, key);
    g_string_append(writer->text, ": ");
  }
}

static void
open_level(PsJsonWriter *writer, const char *brackets, PsJsonLayout layout)
{
  g_assert(writer->depth < MAX_DEPTH);
  if (writer->depth > 0 && writer->levels[writer->depth - 1].layout == PS_JSON_INLINE)
    layout = PS_JSON_INLINE;
  g_string_append_c(writer->text, brackets[0]);
  writer->levels[writer->depth++] = (Level){ layout, brackets[1], FALSE };
}

PsJsonWriter *
ps_json_writer_new(PsJsonLayout layout)
{
  PsJsonWriter *writer = g_new0(PsJsonWriter, 1);

  writer->text = g_string_new(NULL);
  open_level(writer, "{}", layout);
  return writer;
}

char *
ps_json_writer_finish(PsJsonWriter *writer)
{
  while (writer->depth > 0)
    ps_json_end(writer);

  char *text = g_string_free(g_string_append_c(writer->text, '\n'), FALSE);
  g_free(writer);
  return text;
}

void
ps_json_begin_object(PsJsonWriter *writer, const char *key, PsJsonLayout layout)
{
  begin_member(writer, key);
  open_level(writer, "{}", layout);
}

void
ps_json_begin_array(PsJsonWriter *writer, const char *key, PsJsonLayout layout)
{
  begin_member(writer, key);
  open_level(writer, "[]", layout);
}

void
ps_json_end(PsJsonWriter *writer)
{
  const Level *level = &writer->levels[--writer->depth];

  if (level->has_members && level->layout == PS_JSON_LINES)
    new_line(writer);
  else if (level->has_members && level->closer == '}')
    g_string_append_c(writer->text, ' ');
  g_string_append_c(writer->text, level->closer);
}

void
ps_json_string(PsJsonWriter *writer, const char *key, const char *value)
{
  begin_member(writer, key);
  if (value)
    append_string(writer->text, value);
  else
    g_string_append(writer->text, "null");
}

void
ps_json_number(PsJsonWriter *writer, const char *key, double value)
{
  begin_member(writer, key);
  g_string_append(writer->text, isfinite(value) ? PS_EXACT(value) : "null");
}

void
ps_json_lossless_number(PsJsonWriter *writer, const char *key, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  value = value == 0 ? 0 : value; /* never “-0” */
  if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.15g", value), NULL) != value)
    g_ascii_dtostr(text, sizeof text, value);
  begin_member(writer, key);
  g_string_append(writer->text, isfinite(value) ? text : "null");
}

void
ps_json_boolean(PsJsonWriter *writer, const char *key, gboolean value)
{
  begin_member(writer, key);
  g_string_append(writer->text, value ? "true" : "false");
}

void
ps_json_optional_string(PsJsonWriter *writer, const char *key, const char *value)
{
  if (value)
    ps_json_string(writer, key, value);
}

void
ps_json_optional_number(PsJsonWriter *writer, const char *key, double value)
{
  if (ps_known(value))
    ps_json_number(writer, key, value);
}

void
ps_json_optional_hex(PsJsonWriter *writer, const char *key, GBytes *bytes)
{
  if (!bytes)
    return;
  g_auto(GStrv) rows = ps_hex_rows(bytes);
  ps_json_begin_array(writer, key, PS_JSON_LINES);
  for (int i = 0; rows[i]; i++)
    ps_json_string(writer, NULL, rows[i]);
  ps_json_end(writer);
}
