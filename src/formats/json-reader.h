/* Reads a JSON file against an expected shape. The first error sticks, with its file, line and
 * key; after it every getter returns "absent", so that a parser checks only once, at its end. */
#pragma once

#include <json-glib/json-glib.h>

#define PS_JSON_MAX_SIZE ((gsize) 8 << 20)

typedef struct PsJsonReader PsJsonReader;

typedef struct {
  PsJsonReader *reader;
  JsonNode *node; /* NULL where the value is absent or null */
  const char *path;
} PsJson;

/* @name stands for the file in messages. */
PsJsonReader *ps_json_reader_new(GBytes *bytes, const char *name);
PsJson ps_json_root(PsJsonReader *reader);
/* Frees @reader. Returns FALSE, with the first error, if there was one. */
gboolean ps_json_reader_finish(PsJsonReader *reader, GError **error);

gboolean ps_json_ok(PsJson value);
void ps_json_fail(PsJson value, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Reports and clears *@error, if it is set. */
void ps_json_take_error(PsJson value, GError **error);

/* Fails unless @object's member @key is a format version from 1 to @newest. @kind is such as
 * "design". */
void ps_json_expect_version(PsJson object, const char *key, int newest, const char *kind);

/* Whether @value is present. Fails unless it is an object with only @keys (NULL: any). */
gboolean ps_json_expect_object(PsJson value, const char *const *keys);
#define ps_json_object_of(value, ...)                                                              \
  ps_json_expect_object(value, (const char *const[]){ __VA_ARGS__, NULL })

PsJson ps_json_member(PsJson object, const char *key);
/* The same, failing where it is absent. */
PsJson ps_json_required(PsJson object, const char *key);
/* The object's keys; NULL-terminated. Free only the array. */
const char **ps_json_keys(PsJson object);

/* Fails unless @value is absent or an array of at most @most elements, none of them null. */
guint ps_json_length(PsJson value, guint most);
PsJson ps_json_element(PsJson array, guint index);

gboolean ps_json_holds(PsJson value, JsonNodeType type);

/* Absent is NAN, NULL, FALSE or @fallback. */
double ps_json_get_number(PsJson value);
const char *ps_json_get_string(PsJson value);
/* A copy, as one line with no control characters. */
char *ps_json_dup_line(PsJson value);
gboolean ps_json_get_boolean(PsJson value);
int ps_json_get_choice(PsJson value, const char *const *names, int fallback);
/* An EDID, as an array of hex rows. */
GBytes *ps_json_get_edid(PsJson value);
