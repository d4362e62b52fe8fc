/* The LVDS formats that a panel takes, and the straps that choose between them. */
#include <glib/gi18n.h>

#include "app/editor/sheets.h"
#include "model/array.h"

static void
add_strap(PsPanel *draft, gpointer target, guint index)
{
  *(PsStrap *) ps_array_add(draft->straps) =
      (PsStrap){ g_strdup_printf("SEL%u", index + 1), PS_LEVEL_UNKNOWN };
}

static void
remove_strap(PsPanel *draft, gpointer target, guint index)
{
  g_array_remove_index(draft->straps, index);
  for (guint m = 0; m < draft->modes->len; m++) {
    PsLevel *levels = ps_panel_mode(draft, m)->straps;
    for (guint s = index; s < PS_PANEL_MAX_STRAPS; s++)
      levels[s] = s + 1 < PS_PANEL_MAX_STRAPS ? levels[s + 1] : PS_LEVEL_UNKNOWN;
  }
}

static void
add_mode(PsPanel *draft, gpointer target, guint index)
{
  PsInputMode *mode = ps_array_add(draft->modes);

  mode->format = PS_FORMAT_VESA_24;
  for (int s = 0; s < PS_PANEL_MAX_STRAPS; s++)
    mode->straps[s] = PS_LEVEL_UNKNOWN;
}

static void
fill_straps(GtkBox *sheet, const PsForm *form, GtkWidget *names[PS_PANEL_MAX_STRAPS])
{
  const char *const open_levels[] = { _("Must not be left open"), _("Reads low when open"),
                                      _("Reads high when open"), NULL };
  PsPanel *draft = form->draft;
  GtkGrid *grid = ps_form_card(sheet, _("Straps"),
                               _("Pins that the board ties high or low to choose a format."));
  int row = 0;

  for (; row < (int) draft->straps->len; row++) {
    PsStrap *strap = ps_panel_strap(draft, row);

    names[row] = ps_form_text(form, &strap->name, _("Pin name"));
    gtk_widget_set_hexpand(names[row], TRUE);
    gtk_grid_attach(grid, names[row], 0, row, 1, 1);
    gtk_grid_attach(grid,
                    ps_form_choice(form, (int *) &strap->open_reads, PS_LEVEL_UNKNOWN, open_levels,
                                   _("When left open")),
                    1, row, 1, 1);
    gtk_grid_attach(
        grid,
        ps_form_step(form, remove_strap, NULL, row, "user-trash-symbolic", _("Remove This Strap")),
        2, row, 1, 1);
  }
  if (row < PS_PANEL_MAX_STRAPS)
    gtk_grid_attach(grid, ps_form_step(form, add_strap, NULL, row, NULL, _("Add a Strap")), 0, row,
                    3, 1);
}

static void
fill_modes(GtkBox *sheet, const PsForm *form, GtkWidget *const names[PS_PANEL_MAX_STRAPS])
{
  const char *const levels[] = { _("Either"), _("Low"), _("High"), NULL };
  PsPanel *draft = form->draft;
  GtkGrid *grid =
      ps_form_card(sheet, _("Formats"),
                   _("Each format that the panel takes, with the strap levels that choose it. For "
                     "dual link, set the channels to 2 under “LVDS input”."));
  int straps = (int) draft->straps->len, row = 1;

  for (int s = 0; s < straps; s++) {
    GtkWidget *heading = ps_form_label("", "small-print");
    g_object_bind_property(names[s], "text", heading, "label", G_BINDING_SYNC_CREATE);
    gtk_grid_attach(grid, heading, 1 + s, 0, 1, 1);
  }
  for (guint m = 0; m < draft->modes->len; m++, row++) {
    PsInputMode *mode = ps_panel_mode(draft, m);
    GtkWidget *format =
        ps_form_choice(form, (int *) &mode->format, 0, ps_format_names, _("Format"));

    gtk_widget_set_hexpand(format, TRUE);
    gtk_grid_attach(grid, format, 0, row, 1, 1);
    for (int s = 0; s < straps; s++)
      gtk_grid_attach(grid,
                      ps_form_choice(form, (int *) &mode->straps[s], PS_LEVEL_UNKNOWN, levels,
                                     gtk_editable_get_text(GTK_EDITABLE(names[s]))),
                      1 + s, row, 1, 1);
    gtk_grid_attach(grid, ps_form_remove(form, draft->modes, m, _("Remove This Format")),
                    1 + straps, row, 1, 1);
  }
  gtk_grid_attach(grid, ps_form_step(form, add_mode, NULL, 0, NULL, _("Add a Format")), 0, row,
                  2 + straps, 1);
}

void
ps_input_sheet_fill(GtkBox *sheet, const PsForm *form)
{
  GtkWidget *names[PS_PANEL_MAX_STRAPS] = { NULL };

  fill_straps(sheet, form, names);
  fill_modes(sheet, form, names);
  ps_form_add_text(ps_form_card(sheet, NULL, NULL), form, &form->draft->modes_source,
                   _("Datasheet section"));
}
