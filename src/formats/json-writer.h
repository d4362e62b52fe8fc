/* Writes JSON for people to read and diff. json-glib's generator cannot keep a small object on one
 * line, and prints 3.3 as 3.2999999999999998. */
#pragma once

#include <glib.h>

typedef struct PsJsonWriter PsJsonWriter;

typedef enum {
  PS_JSON_LINES,  /* a member a line */
  PS_JSON_INLINE, /* on one line, and so is all that it holds */
} PsJsonLayout;

/* Starts with the top-level object open. */
PsJsonWriter *ps_json_writer_new(PsJsonLayout layout);

/* Closes whatever is open, frees @writer and returns the text with a final newline. */
char *ps_json_writer_finish(PsJsonWriter *writer);

/* @key is NULL inside an array. */
void ps_json_begin_object(PsJsonWriter *writer, const char *key, PsJsonLayout layout);
void ps_json_begin_array(PsJsonWriter *writer, const char *key, PsJsonLayout layout);
void ps_json_end(PsJsonWriter *writer);

/* A NULL string and an unknown number are written as null. */
void ps_json_string(PsJsonWriter *writer, const char *key, const char *value);
void ps_json_number(PsJsonWriter *writer, const char *key, double value);
/* With as many digits as it takes to read back the very same value. */
void ps_json_lossless_number(PsJsonWriter *writer, const char *key, double value);
void ps_json_boolean(PsJsonWriter *writer, const char *key, gboolean value);

/* These leave the member out instead. */
void ps_json_optional_string(PsJsonWriter *writer, const char *key, const char *value);
void ps_json_optional_number(PsJsonWriter *writer, const char *key, double value);

/* An array of hex rows; nothing where @bytes is NULL. */
void ps_json_optional_hex(PsJsonWriter *writer, const char *key, GBytes *bytes);
