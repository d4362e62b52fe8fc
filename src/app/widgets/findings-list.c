#include "app/widgets/findings-list.h"

#include <glib/gi18n.h>

#include "app/widgets/finding-row.h"
#include "app/widgets/status.h"
#include "check/solve/fix.h"
#include "model/design-keys.h"
#include "model/text.h"

struct _PsFindingsList {
  AdwBin parent;

  PsSession *session;
  const char *page;
  GtkLabel *summary;
  GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(PsFindingsList, ps_findings_list, ADW_TYPE_BIN)

static void
on_row_activated(PsFindingsList *self, PsFindingRow *row)
{
  const PsFinding *finding =
      ps_findings_find(ps_session_get_findings(self->session), ps_finding_row_get_id(row));
  GtkWidget *popover = gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_POPOVER);

  if (popover)
    gtk_popover_popdown(GTK_POPOVER(popover));
  if (finding)
    ps_session_focus_finding(self->session, finding);
}

/* The numbers that differ, for the user to carry into the board's own source. */
static char *
describe_change(const PsDesign *before, const PsDesign *after)
{
  GString *text = g_string_new(NULL);

  for (const PsKey *key = ps_keys; key->path; key++) {
    double old = ps_key_get(key, before), now = ps_key_get(key, after);
    if (key->type <= PS_KEY_COUNT && ps_known(old) && old != now)
      g_string_append_printf(text, "%s%s %s → %s", text->len ? ", " : "", _(key->label),
                             PS_NUM(old), PS_AMOUNT(now, key->unit));
  }
  return g_string_free(text, FALSE);
}

static void
on_fix(GtkWidget *widget, const char *action, GVariant *id)
{
  PsSession *session = PS_FINDINGS_LIST(widget)->session;
  const PsFinding *finding =
      ps_findings_find(ps_session_get_findings(session), g_variant_get_string(id, NULL));
  PsDesign *fixed = finding ? ps_fix(ps_session_get_design(session), finding) : NULL;

  if (!fixed) {
    ps_session_message(session, _("No change clears this without breaking another limit."));
    return;
  }
  g_autofree char *change = describe_change(ps_session_get_design(session), fixed);
  ps_session_message(session, _("Fixed: %s. Undo takes it back."),
                     *change ? change : finding->title);
  ps_session_commit(session, fixed, NULL);
}

static int
compare_by_concern(gconstpointer a, gconstpointer b)
{
  /* What passes says more than what the datasheet leaves open. */
  static const int ranks[PS_N_STATUSES] = { [PS_STATUS_WARN] = 1,
                                            [PS_STATUS_UNMEASURED] = 2,
                                            [PS_STATUS_PASS] = 3,
                                            [PS_STATUS_UNSPECIFIED] = 4 };

  return ranks[(*(PsFinding *const *) a)->status] - ranks[(*(PsFinding *const *) b)->status];
}

static void
update(PsFindingsList *self)
{
  if (!self->session || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;

  const GPtrArray *all = ps_session_get_findings(self->session);
  g_autoptr(GPtrArray) shown = g_ptr_array_new();
  for (guint i = 0; i < all->len; i++)
    if (!self->page || g_str_equal(self->page, ps_finding_page(all->pdata[i])))
      g_ptr_array_add(shown, all->pdata[i]);
  g_ptr_array_sort(shown, compare_by_concern);

  for (guint i = 0; i < shown->len; i++) {
    if (!gtk_list_box_get_row_at_index(self->list, (int) i))
      gtk_list_box_append(self->list, g_object_new(PS_TYPE_FINDING_ROW, NULL));
    ps_finding_row_show(PS_FINDING_ROW(gtk_list_box_get_row_at_index(self->list, (int) i)),
                        shown->pdata[i]);
  }
  for (GtkListBoxRow *spare = NULL;
       (spare = gtk_list_box_get_row_at_index(self->list, (int) shown->len));)
    gtk_list_box_remove(self->list, GTK_WIDGET(spare));

  g_autofree char *summary = ps_findings_summary(shown);
  summary[0] = g_ascii_toupper(summary[0]);
  gtk_label_set_label(self->summary, summary);
}

static void
ps_findings_list_dispose(GObject *object)
{
  g_clear_object(&PS_FINDINGS_LIST(object)->session);
  G_OBJECT_CLASS(ps_findings_list_parent_class)->dispose(object);
}

static void
ps_findings_list_class_init(PsFindingsListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_findings_list_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/shell/findings-list.ui");
  gtk_widget_class_bind_template_child(widget_class, PsFindingsList, summary);
  gtk_widget_class_bind_template_child(widget_class, PsFindingsList, list);
  gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
  gtk_widget_class_install_action(widget_class, "findings.fix", "s", on_fix);
}

static void
ps_findings_list_init(PsFindingsList *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

void
ps_findings_list_bind(PsFindingsList *self, PsSession *session, const char *page)
{
  self->session = g_object_ref(session);
  self->page = page;
  ps_session_watch(session, G_CALLBACK(update), self);
}
