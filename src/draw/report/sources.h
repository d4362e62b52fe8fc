/* Where a design came from, as far as the design itself does not record it. */
#pragma once

#include "model/design.h"

typedef enum {
  PS_DESIGN_FROM_OPTIONS, /* there is no file: the command line describes it */
  PS_DESIGN_FROM_FILE,
  PS_DESIGN_UNSAVED,   /* in a window, and in no file */
  PS_DESIGN_EDITED,    /* in a window, changed since its file was opened or saved */
  PS_DESIGN_FILE_GONE, /* in a window, while its file was changed or removed */
} PsDesignState;

typedef struct {
  PsDesignState state;
  PsInputFile design;      /* the digest is NULL unless that file is what was judged */
  PsInputFile panel;       /* the name is NULL where no file is known to hold the panel */
  gboolean panel_embedded; /* in the design file */
  GPtrArray *options;      /* strings: the options that changed the design, "--set a=b" */
  GPtrArray *notes;        /* strings: what the readers of the files had to say */
} PsSources;

PsSources *ps_sources_new(void);
void ps_sources_free(PsSources *sources);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsSources, ps_sources_free)

/* Like ps_design_load() and ps_panel_store_find(), and record the digest of the very bytes that
 * were parsed, which for standard input or a pipe cannot be had again. */
PsDesign *ps_sources_load_design(PsSources *sources, const char *path, GError **error);
PsPanel *ps_sources_load_panel(PsSources *sources, const char *id_or_path, GError **error);

/* The sources of a window's @design. @path is its file, or NULL; that is vouched for only if it
 * holds this very design now. */
PsSources *ps_sources_new_for_window(const PsDesign *design, const char *path, gboolean modified);
