/* The design file, which docs/files.md describes. */
#pragma once

#include "model/design.h"

#define PS_DESIGN_FORMAT 1

/* @name stands for the file in messages. A panel given by path is looked for in @folder, which
 * may be NULL. */
PsDesign *ps_design_parse(GBytes *bytes, const char *name, const char *folder, GError **error);
PsDesign *ps_design_load(const char *path, GError **error);

/* A panel that is not built in is embedded, so that the file opens anywhere. */
char *ps_design_to_json(const PsDesign *design);
gboolean ps_design_save(const PsDesign *design, const char *path, GError **error);

/* The built-in example designs' names, sorted, and one of them. */
GStrv ps_example_names(void);
PsDesign *ps_example_load(const char *name, GError **error);

/* Where @design still bears an example's name, makes unknown what it only has from that example,
 * and drops the name. What was typed or imported stays. Returns whether it was an example. */
gboolean ps_example_strip(PsDesign *design);
