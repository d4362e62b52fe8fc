/* Shared by edid-page.c and transfer.c. */
#pragma once

#include "app/edid/edid-page.h"
#include "app/edid/field-editor.h"
#include "app/edid/field-tree.h"
#include "app/edid/hex-grid.h"

struct _PsEdidPage {
  AdwBin parent_instance;
  GtkStack *states;
  GtkLabel *heading, *origin;
  GtkSpinButton *block;
  GtkWidget *block_box;
  GMenu *displays;
  PsHexGrid *grid;
  PsFieldTree *tree;
  PsFieldEditor *editor;
  GtkListBox *summary;

  PsSession *session;
  GPtrArray *panels;
  PsEdid *edid;      /* NULL where the design has none */
  GBytes *reference; /* the datasheet's, or NULL */
  int selected;      /* a field, or -1 */
  gboolean stale;    /* the design changed while the page was out of sight */
};

/* Takes @bytes; NULL goes back to the datasheet's. */
void ps_edid_page_commit(PsEdidPage *self, GBytes *bytes, const char *gesture);

void ps_edid_transfer_install_actions(GtkWidgetClass *widget_class);
