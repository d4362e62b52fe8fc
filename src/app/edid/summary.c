#include "app/edid/summary.h"

#include <glib/gi18n.h>

#include "check/check.h"
#include "edid/design-timing.h"

static GtkWidget *
add_row(GtkListBox *list, PsStatus status, const char *title, const char *subtitle)
{
  static const char *const looks[PS_N_STATUSES][2] = {
    [PS_STATUS_PASS] = { "emblem-ok-symbolic", "success" },
    [PS_STATUS_UNSPECIFIED] = { "dialog-information-symbolic", "dim-label" },
    [PS_STATUS_WARN] = { "dialog-warning-symbolic", "warning" },
    [PS_STATUS_FAIL] = { "dialog-error-symbolic", "error" },
  };
  g_autofree char *title_markup = g_markup_escape_text(title, -1);
  g_autofree char *subtitle_markup = g_markup_escape_text(subtitle, -1);
  GtkWidget *row =
      g_object_new(ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle", subtitle_markup, NULL);
  GtkWidget *icon = gtk_image_new_from_icon_name(looks[status][0]);

  gtk_widget_add_css_class(icon, looks[status][1]);
  gtk_accessible_update_property(
      GTK_ACCESSIBLE(icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
      status == PS_STATUS_UNSPECIFIED ? _("Note") : ps_status_label(status), -1);
  adw_action_row_add_prefix(ADW_ACTION_ROW(row), icon);
  gtk_list_box_append(list, row);
  return row;
}

/* @target is floating, or NULL. */
static GtkWidget *
add_button(GtkWidget *row, const char *label, const char *action, GVariant *target)
{
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", label, "valign", GTK_ALIGN_CENTER,
                                   "name", action, NULL);

  gtk_actionable_set_action_target_value(GTK_ACTIONABLE(button), target);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
  adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
  return button;
}

static void
add_faults(GtkListBox *list, const PsEdid *edid)
{
  for (guint i = 0; i < edid->remarks->len; i++) {
    const PsEdidRemark *remark = ps_edid_remark(edid, i);
    gboolean checksum = remark->offset % PS_EDID_BLOCK == PS_EDID_BLOCK - 1;
    if (remark->severity != PS_EDID_FAULT)
      continue;
    GtkWidget *row =
        add_row(list, PS_STATUS_FAIL, checksum ? _("Wrong checksum") : _("Fault"), remark->text);
    if (checksum)
      gtk_widget_add_css_class(add_button(row, _("Repair"), "edid.repair", NULL),
                               "suggested-action");
    else
      add_button(row, _("Show"), "edid.go-to", g_variant_new_uint32(remark->offset));
  }
}

static void
add_identity(GtkListBox *list, const PsEdid *edid, const PsPanel *panel, const PsPanel *match)
{
  g_autofree char *title = NULL;

  if (match && g_str_equal(match->id, panel->id) && panel->edid) {
    g_autoptr(GArray) differences = ps_edid_differences(edid, panel->edid);
    g_autofree char *text = ps_edid_differences_describe(differences);
    title = g_strdup_printf(edid->checksum_ok ? _("The EDID of %s, with a correct checksum")
                                              : _("The EDID of %s"),
                            panel->name);
    GtkWidget *row =
        add_row(list, differences->len ? PS_STATUS_UNSPECIFIED : PS_STATUS_PASS, title, text);
    if (differences->len)
      add_button(row, _("Show Next"), "edid.next-difference", NULL);
    return;
  }
  g_autofree char *subtitle = g_strdup_printf(_("This design is for %s"), panel->name);
  title = match ? g_strdup_printf(_("The EDID of another panel, %s"), match->name)
                : g_strdup(_("Not the EDID of a panel that Panelscope knows"));
  GtkWidget *row =
      add_row(list, panel->edid || match ? PS_STATUS_WARN : PS_STATUS_UNSPECIFIED, title, subtitle);
  if (match)
    add_button(row, _("Switch Panel"), "edid.switch-panel", NULL);
}

static void
add_timing(GtkListBox *list,
           const PsTiming *timing,
           guint index,
           const PsDesign *design,
           const PsTiming *used)
{
  g_autofree char *title = ps_edid_timing_describe(timing);
  g_autoptr(GPtrArray) findings = ps_check_timing(design->panel, timing);
  g_autofree char *summary = ps_findings_summary(findings);
  g_autoptr(GString) text = g_string_new(NULL);
  PsStatus verdict = ps_findings_verdict(findings);
  gboolean in_use = ps_timing_equal(timing, used);

  g_string_printf(text, _("On %s: %s"), design->panel->name, summary);
  for (guint i = 0; ps_status_is_problem(verdict) && i < findings->len; i++) {
    const PsFinding *finding = ps_findings_at(findings, i);
    if (finding->status != verdict)
      continue;
    g_string_append_printf(text, "\n%s: %s", finding->title, finding->message);
    break;
  }
  GtkWidget *row = add_row(list, verdict, title, text->str);
  if (in_use)
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), gtk_label_new(_("In use")));
  else
    add_button(row, _("Use This Timing"), "edid.use-timing", g_variant_new_uint32(index));
}

static void
add_notes(GtkListBox *list, const PsEdid *edid)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < edid->remarks->len; i++)
    if (ps_edid_remark(edid, i)->severity == PS_EDID_NOTE)
      g_string_append_printf(text, "%s%s", text->len ? " " : "", ps_edid_remark(edid, i)->text);
  if (text->len)
    add_row(list, PS_STATUS_UNSPECIFIED, _("Conformity notes, which hosts put up with"), text->str);
}

void
ps_edid_summary_fill(GtkListBox *list,
                     const PsEdid *edid,
                     const PsDesign *design,
                     const PsPanel *match)
{
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0));)
    gtk_list_box_remove(list, GTK_WIDGET(row));
  add_faults(list, edid);
  add_identity(list, edid, design->panel, match);
  PsTiming used = ps_design_timing(design);
  /* A timing that cannot be a real signal has a remark instead. */
  for (guint i = 0; i < edid->timings->len; i++)
    if (ps_timing_validate(&ps_edid_timing(edid, i)->timing, NULL))
      add_timing(list, &ps_edid_timing(edid, i)->timing, i, design, &used);
  add_notes(list, edid);
}
