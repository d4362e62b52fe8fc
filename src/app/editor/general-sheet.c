#include <glib/gi18n.h>

#include "app/editor/sheets.h"

static void
drop_pins(PsPanel *draft, gpointer target, guint index)
{
  g_array_set_size(draft->pins, 0);
  g_clear_pointer(&draft->connector, g_free);
  g_clear_pointer(&draft->plug, g_free);
  g_clear_pointer(&draft->pins_source, g_free);
}

static void
drop_edid(PsPanel *draft, gpointer target, guint index)
{
  g_clear_pointer(&draft->edid, g_bytes_unref);
}

static void
add_carried(GtkGrid *grid, const char *text, GtkWidget *remove)
{
  int row = ps_form_next_row(grid);
  GtkWidget *label = ps_form_label(text, NULL);

  gtk_widget_set_hexpand(label, TRUE);
  gtk_grid_attach(grid, label, 0, row, 1, 1);
  gtk_grid_attach(grid, remove, 1, row, 1, 1);
}

static void
fill_carried(GtkBox *sheet, const PsForm *form)
{
  PsPanel *draft = form->draft;

  if (draft->pins->len == 0 && !draft->edid && draft->remarks->len == 0)
    return;

  GtkGrid *grid = ps_form_card(
      sheet, _("Carried Over"),
      _("Remove what is not true of your panel. To change these, edit the panel’s file."));
  if (draft->pins->len > 0)
    add_carried(
        grid, _("Pinout"),
        ps_form_step(form, drop_pins, NULL, 0, "user-trash-symbolic", _("Remove the Pinout")));
  if (draft->edid)
    add_carried(
        grid, _("EDID"),
        ps_form_step(form, drop_edid, NULL, 0, "user-trash-symbolic", _("Remove the EDID")));
  for (guint i = 0; i < draft->remarks->len; i++) {
    g_autofree char *text = g_strdup_printf("%s: %s", ps_panel_remark(draft, i)->topic,
                                            ps_panel_remark(draft, i)->text);
    add_carried(grid, text, ps_form_remove(form, draft->remarks, i, _("Remove This Remark")));
  }
}

void
ps_general_sheet_fill(GtkBox *sheet, const PsForm *form)
{
  PsPanel *draft = form->draft;
  GtkGrid *grid = ps_form_card(
      sheet, _("Identity"), _("The id names the panel’s file, and the panel on the command line."));

  ps_form_add_text(grid, form, &draft->name, _("Name"));
  ps_form_add_text(grid, form, &draft->id, _("Id"));
  ps_form_add_text(grid, form, &draft->manufacturer, _("Manufacturer"));
  ps_form_add_text(grid, form, &draft->datasheet, _("Datasheet version"));

  grid = ps_form_card(sheet, _("Cell"), NULL);
  ps_form_add(grid, _("Type"),
              ps_form_choice(form, (int *) &draft->cell, 0,
                             (const char *[]){ "TN", "IPS", "VA", NULL }, _("Type")));
  ps_form_add(
      grid, NULL,
      ps_form_flag(form, &draft->normally_black, _("Normally black, as IPS and VA cells are")));
  ps_form_add(grid, NULL, ps_form_flag(form, &draft->anti_glare, _("Anti-glare surface")));
  ps_form_add(grid, NULL,
              ps_form_flag(form, &draft->luminance_at_centre,
                           _("Luminance is stated at the centre, not over five points")));
  fill_carried(sheet, form);
}
