#include "formats/json-reader.h"

#include <glib/gi18n.h>

#include "formats/input.h"
#include "formats/json-syntax.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_LINE_CHARS 2000
#define MAX_EDID_ROWS 2048

struct PsJsonReader {
  char *name;
  JsonParser *parser;
  GHashTable *lines;
  GStringChunk *paths;
  GError *error;
};

PsJsonReader *
ps_json_reader_new(GBytes *bytes, const char *name)
{
  PsJsonReader *reader = g_new0(PsJsonReader, 1);
  g_autofree char *text = ps_input_text(bytes, &reader->error);

  reader->name = g_strdup(name);
  reader->parser = json_parser_new_immutable();
  reader->paths = g_string_chunk_new(4096);
  if (text)
    reader->lines = ps_json_syntax_check(text, &reader->error);
  if (reader->lines)
    json_parser_load_from_data(reader->parser, text, -1, &reader->error);
  g_prefix_error(&reader->error, text && !reader->lines ? "%s:" : "%s: ", name);
  return reader;
}

PsJson
ps_json_root(PsJsonReader *reader)
{
  return (PsJson){ reader, reader->error ? NULL : json_parser_get_root(reader->parser), "" };
}

gboolean
ps_json_reader_finish(PsJsonReader *reader, GError **error)
{
  gboolean ok = reader->error == NULL;

  if (!ok)
    g_propagate_error(error, reader->error);
  g_free(reader->name);
  g_object_unref(reader->parser);
  g_clear_pointer(&reader->lines, g_hash_table_unref);
  g_string_chunk_free(reader->paths);
  g_free(reader);
  return ok;
}

gboolean
ps_json_ok(PsJson value)
{
  return value.reader->error == NULL;
}

static gboolean
is_present(PsJson value)
{
  return value.node && ps_json_ok(value);
}

void
ps_json_fail(PsJson value, const char *format, ...)
{
  va_list args;

  if (!ps_json_ok(value))
    return;
  va_start(args, format);
  g_autofree char *cause = g_strdup_vprintf(format, args);
  va_end(args);

  guint line = GPOINTER_TO_UINT(g_hash_table_lookup(value.reader->lines, value.path));
  g_autofree char *place = line ? g_strdup_printf(":%u", line) : g_strdup("");
  g_autofree char *path = ps_text_plain(value.path, 120);
  g_set_error(&value.reader->error, PS_ERROR, PS_ERROR_INVALID, "%s%s: %s%s%s", value.reader->name,
              place, path, *path ? ": " : "", cause);
}

void
ps_json_take_error(PsJson value, GError **error)
{
  if (*error)
    ps_json_fail(value, "%s", (*error)->message);
  g_clear_error(error);
}

gboolean
ps_json_holds(PsJson value, JsonNodeType type)
{
  return is_present(value) && JSON_NODE_TYPE(value.node) == type;
}

static gboolean
holds_value(PsJson value, GType type)
{
  return ps_json_holds(value, JSON_NODE_VALUE) && json_node_get_value_type(value.node) == type;
}

/* Whether @value is present and @matches; it fails where it is present and does not. */
static gboolean
expect(PsJson value, gboolean matches, const char *wanted)
{
  if (is_present(value) && !matches) {
    g_autofree char *text = json_to_string(value.node, FALSE);
    g_autofree char *found = ps_text_plain(text, 30);
    ps_json_fail(value, _("expected %s, found %s"), wanted, found);
  }
  return is_present(value);
}

static PsJson
child(PsJson parent, JsonNode *node, const char *path)
{
  return (PsJson){ parent.reader, node && !JSON_NODE_HOLDS_NULL(node) ? node : NULL,
                   g_string_chunk_insert(parent.reader->paths, path) };
}

PsJson
ps_json_member(PsJson object, const char *key)
{
  g_autofree char *path = g_strconcat(object.path, *object.path ? "." : "", key, NULL);
  gboolean is_object = ps_json_holds(object, JSON_NODE_OBJECT);

  return child(object,
               is_object ? json_object_get_member(json_node_get_object(object.node), key) : NULL,
               path);
}

PsJson
ps_json_required(PsJson object, const char *key)
{
  PsJson member = ps_json_member(object, key);

  if (!member.node)
    ps_json_fail(object, _("the key “%s” is missing"), key);
  return member;
}

const char **
ps_json_keys(PsJson object)
{
  GPtrArray *keys = g_ptr_array_new();

  if (expect(object, ps_json_holds(object, JSON_NODE_OBJECT), _("an object in braces"))) {
    g_autoptr(GList) members = json_object_get_members(json_node_get_object(object.node));
    for (GList *member = members; member; member = member->next)
      g_ptr_array_add(keys, member->data);
  }
  g_ptr_array_add(keys, NULL);
  return (const char **) g_ptr_array_free(keys, FALSE);
}

gboolean
ps_json_expect_object(PsJson value, const char *const *keys)
{
  g_autofree const char **found = ps_json_keys(value);

  for (int i = 0; keys && found[i] && ps_json_ok(value); i++)
    if (!g_strv_contains(keys, found[i])) {
      g_autoptr(GError) error = NULL;
      ps_fail_unknown(&error, _("key"), found[i], keys);
      ps_json_take_error(ps_json_member(value, found[i]), &error);
    }
  return is_present(value);
}

void
ps_json_expect_version(PsJson object, const char *key, int newest, const char *kind)
{
  PsJson member = ps_json_member(object, key);
  double version = ps_json_get_number(member);

  if (!ps_known(version))
    ps_json_fail(object, _("this is no Panelscope %s file: the key “%s” is missing"), kind, key);
  else if (version > newest)
    ps_json_fail(member,
                 _("format version %s is newer than this Panelscope reads (%d); update Panelscope"),
                 PS_NUM(version), newest);
  else if (version < 1 || version != floor(version))
    ps_json_fail(member, _("there is no format version %s"), PS_NUM(version));
}

guint
ps_json_length(PsJson value, guint most)
{
  if (!expect(value, ps_json_holds(value, JSON_NODE_ARRAY), _("a list in square brackets")))
    return 0;

  JsonArray *array = json_node_get_array(value.node);
  guint length = json_array_get_length(array);
  if (length > most)
    ps_json_fail(value, _("the list has %u entries; the limit is %u"), length, most);
  for (guint i = 0; i < length && ps_json_ok(value); i++)
    if (json_array_get_null_element(array, i))
      ps_json_fail(ps_json_element(value, i), _("an entry cannot be null"));
  return ps_json_ok(value) ? length : 0;
}

PsJson
ps_json_element(PsJson array, guint index)
{
  g_autofree char *path = g_strdup_printf("%s[%u]", array.path, index);

  return child(array, json_array_get_element(json_node_get_array(array.node), index), path);
}

double
ps_json_get_number(PsJson value)
{
  gboolean is_number = holds_value(value, G_TYPE_INT64) || holds_value(value, G_TYPE_DOUBLE);

  return expect(value, is_number, _("a number")) ? json_node_get_double(value.node) : NAN;
}

const char *
ps_json_get_string(PsJson value)
{
  return expect(value, holds_value(value, G_TYPE_STRING), _("a text in double quotes"))
             ? json_node_get_string(value.node)
             : NULL;
}

char *
ps_json_dup_line(PsJson value)
{
  const char *text = ps_json_get_string(value);

  if (text && g_utf8_strlen(text, -1) > MAX_LINE_CHARS)
    ps_json_fail(value, _("the text is longer than %d characters"), MAX_LINE_CHARS);
  return text ? ps_text_plain(text, MAX_LINE_CHARS) : NULL;
}

gboolean
ps_json_get_boolean(PsJson value)
{
  return expect(value, holds_value(value, G_TYPE_BOOLEAN), _("true or false")) &&
         json_node_get_boolean(value.node);
}

int
ps_json_get_choice(PsJson value, const char *const *names, int fallback)
{
  g_autoptr(GError) error = NULL;
  const char *name = ps_json_get_string(value);
  int index = name ? ps_name_lookup(_("value"), name, names, &error) : -1;

  ps_json_take_error(value, &error);
  return index < 0 ? fallback : index;
}

GBytes *
ps_json_get_edid(PsJson value)
{
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(GError) error = NULL;
  guint rows = ps_json_length(value, MAX_EDID_ROWS);

  for (guint i = 0; i < rows; i++) {
    const char *row = ps_json_get_string(ps_json_element(value, i));
    g_string_append_printf(text, "%s ", row ? row : "");
  }
  if (!is_present(value))
    return NULL;

  GBytes *bytes = ps_hex_parse(text->str, &error);
  ps_json_take_error(value, &error);
  return bytes;
}
