/* What a board's software says about its panel: a modeline, an EDID, and so on. The kind of source
 * is told from its content. */
#pragma once

#include "model/design.h"

#define PS_IMPORT_MAX_SIZE ((gsize) 16 << 20)
#define PS_IMPORT_MAX_TIMINGS 4096

typedef struct {
  PsTiming timing;
  char *name;
  guint line; /* 0 in a binary source */
  int rank;   /* higher where the source marks it as preferred or current */
} PsImportedTiming;

typedef struct {
  char *name;       /* of the file */
  const char *kind; /* translated: "modeline", "EDID" */
  GArray *timings;  /* PsImportedTiming, the preferred one first; all are valid */
  GBytes *edid;     /* or NULL */
  GPtrArray *notes; /* strings for the user: what was left out, and why */
} PsImport;

#define ps_import_timing(import, i) (&g_array_index((import)->timings, PsImportedTiming, i))

/* Fails where nothing usable is found, naming @name, the line and the cause. */
PsImport *ps_import_parse(GBytes *contents, const char *name, GError **error);
PsImport *ps_import_load(const char *path, GError **error);
void ps_import_free(PsImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsImport, ps_import_free)

/* Puts timing number @index, and whatever else the source gives, into @design. */
void ps_import_apply(const PsImport *import, guint index, PsDesign *design);
