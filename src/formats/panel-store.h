/* The panels that can be named: those built in, then the user's own. */
#pragma once

#include "model/panel.h"

/* $XDG_DATA_HOME/panelscope/panels */
char *ps_panel_store_user_dir(void);

/* An array of PsPanel. A user's file that cannot be read is left out, and its message is added
 * to @problems (strings to be freed), which may be NULL. */
GPtrArray *ps_panel_store_list(GPtrArray *problems);

/* The same with @own among them, in place of any of the user's that has its id. */
GPtrArray *ps_panel_store_list_with(PsPanel *own);

/* The panel with that id, where case, spaces and punctuation do not matter, or the one in the file
 * at that path. */
PsPanel *ps_panel_store_find(const char *id_or_path, GError **error);

/* Whether the user's folder has a panel that is the same as @panel in all things. */
gboolean ps_panel_store_holds(const PsPanel *panel);

/* @id, or where that is taken, one like it that is not. */
char *ps_panel_store_free_id(const char *id);

/* Writes @panel into the user's folder. Its id must be free, or be @own_id (which may be NULL),
 * whose file it then replaces. */
gboolean ps_panel_store_save(const PsPanel *panel, const char *own_id, GError **error);
