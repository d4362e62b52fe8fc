/* What the commands of panelscope-cli share. Each command is one file, listed in commands.def. */
#pragma once

#include "formats/json-writer.h"
#include "model/design.h"

enum {
  PS_EXIT_OK = 0,
  PS_EXIT_FINDING = 1, /* a finding fails */
  PS_EXIT_ERROR = 2,   /* bad input or usage */
};

typedef struct {
  const char *name;
  const char *arguments; /* for the usage line */
  const char *summary;   /* not yet translated */
  const char *example;   /* shown by --help; may be several lines */
  /* Returns the exit status, or sets @error, which is printed and gives PS_EXIT_ERROR. */
  int (*run)(GOptionContext *context, GStrv *args, GError **error);
} PsCommand;

/* Parses @entries, which may be NULL, out of @args. What is left is the command's name, then at
 * most @max_files file names. Declare string options as G_OPTION_ARG_FILENAME, which takes the
 * bytes as they are in any locale. */
gboolean ps_cli_parse(GOptionContext *context,
                      const GOptionEntry *entries,
                      GStrv *args,
                      guint max_files,
                      GError **error);

/* Sets @error unless @value is given; @usage is such as "-o FILE". */
gboolean ps_cli_require(gconstpointer value, const char *usage, GError **error);

/* Like ps_cli_parse(), and also takes the design inputs (a design file, --panel, --timing, --set
 * and so on) and returns the design that they describe. */
PsDesign *ps_cli_parse_design(GOptionContext *context,
                              const GOptionEntry *entries,
                              GStrv *args,
                              GError **error);

/* Prints to standard output as UTF-8. A failed write is reported when the command ends. */
void ps_cli_print(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Prints one line to standard error. */
void ps_cli_note(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Finishes @writer and prints it. */
void ps_cli_print_json(PsJsonWriter *writer);

/* The TIMING object of the command-line contract. */
void ps_cli_json_timing(PsJsonWriter *writer, const char *key, const PsTiming *timing);

/* Rows of text, printed in aligned columns. */
typedef struct PsTable PsTable;

/* @alignments has an 'l' or an 'r' for each column. */
PsTable *ps_table_new(const char *alignments);
/* One string for each column. @colour is an SGR code for the first cell, such as "31", or NULL. */
void ps_table_add(PsTable *table, const char *colour, ...);
void ps_table_add_cells(PsTable *table, const char *colour, const char *const *cells);
/* An indented line of prose under the last row. */
void ps_table_add_note(PsTable *table, const char *text);
/* Prints and frees. */
void ps_table_finish(PsTable *table);
