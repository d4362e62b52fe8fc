/* What a board's software says about its panel: a device tree, a modeline, a log, an EDID. The kind
 * of source is told from its content. */
#pragma once

#include "formats/edid/edid-file.h"
#include "model/design.h"

#define PS_IMPORT_MAX_SIZE PS_EDID_FILE_MAX_SIZE
#define PS_IMPORT_MAX_TIMINGS 4096

/* The first of ps_keys: the clock, then active, front, sync and back of each axis. */
#define PS_N_TIMING_KEYS 9

typedef struct {
  PsTiming timing;
  char *name;
  guint line;                    /* 0 in a binary source */
  int rank;                      /* higher where the source marks it as preferred or current */
  guint lines[PS_N_TIMING_KEYS]; /* of each value */
  PsFormat format;               /* of the output that it is for, where a tree says so */
  guint format_line;
} PsImportedTiming;

/* Anything else that the source says of the board. */
typedef struct {
  const char *key; /* one of ps_keys */
  char *value;     /* as ps_design_set() takes it, and valid */
  guint line;
} PsImportedSetting;

typedef struct {
  char *name;       /* of the file */
  const char *kind; /* translated: "modeline", "EDID" */
  gboolean is_tree;
  GArray *timings;  /* PsImportedTiming, the preferred one first; all are valid */
  GArray *settings; /* PsImportedSetting, to be applied in order */
  char *sha256;
  GBytes *edid;      /* or NULL */
  GPtrArray *notes;  /* strings for the user: what was left out, and why */
  GPtrArray *doubts; /* those notes that put the values themselves in doubt */
} PsImport;

#define ps_import_setting(import, i) (&g_array_index((import)->settings, PsImportedSetting, i))
#define ps_import_timing(import, i) (&g_array_index((import)->timings, PsImportedTiming, i))

/* Fails where nothing usable is found, naming @name, the line and the cause. */
PsImport *ps_import_parse(GBytes *contents, const char *name, GError **error);
PsImport *ps_import_load(const char *path, GError **error);
void ps_import_free(PsImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsImport, ps_import_free)

/* Puts timing number @index, if there is one, and whatever else the source gives, into @design. */
void ps_import_apply(const PsImport *import, guint index, PsDesign *design);
