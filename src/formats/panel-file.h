/* The panel file, which docs/files.md describes. */
#pragma once

#include "formats/json-reader.h"
#include "formats/json-writer.h"
#include "model/panel.h"

#define PS_PANEL_FORMAT 1

/* @name stands for the file in messages. */
PsPanel *ps_panel_parse(GBytes *bytes, const char *name, GError **error);
PsPanel *ps_panel_load(const char *path, GError **error);
char *ps_panel_to_json(const PsPanel *panel);
gboolean ps_panel_save(const PsPanel *panel, const char *path, GError **error);

/* @panel written and read back: a copy that is not built in, or why @panel is not valid. */
PsPanel *ps_panel_copy(const PsPanel *panel, GError **error);

/* The same for a panel inside another file. Reading gives NULL once the reader has failed; writing
 * fills the object that is open. */
PsPanel *ps_panel_read(PsJson object);
void ps_panel_write(PsJsonWriter *writer, const PsPanel *panel);
