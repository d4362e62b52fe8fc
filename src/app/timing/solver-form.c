#include "app/timing/solver-form.h"

#include <glib/gi18n.h>

#include "app/widgets/table-card.h"
#include "check/solve/solve.h"
#include "formats/panel-store.h"
#include "model/text.h"

enum {
  CLOCK_ANY,
  CLOCK_FIXED,
  CLOCK_DIVIDED
};

struct _PsSolverForm {
  GtkPopover parent;

  PsSession *session;
  GtkDropDown *clock_kind;
  GtkSpinButton *clock, *least_divider, *most_divider, *align, *rate;
  GtkWidget *dividers;
  GtkCheckButton *hold_rate;
  GtkBox *others;
  GtkLabel *conflicts;
};

G_DEFINE_FINAL_TYPE(PsSolverForm, ps_solver_form, GTK_TYPE_POPOVER)

static void
on_choice_changed(PsSolverForm *self)
{
  guint kind = gtk_drop_down_get_selected(self->clock_kind);

  gtk_widget_set_sensitive(GTK_WIDGET(self->clock), kind != CLOCK_ANY);
  gtk_widget_set_sensitive(self->dividers, kind == CLOCK_DIVIDED);
  gtk_widget_set_sensitive(GTK_WIDGET(self->rate), gtk_check_button_get_active(self->hold_rate));
}

static void
on_show(PsSolverForm *self)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);

  ps_box_clear(self->others);
  for (guint i = 0; i < panels->len; i++) {
    PsPanel *panel = panels->pdata[i];
    if (ps_name_equal(panel->id, ps_session_get_design(self->session)->panel->id))
      continue;
    g_autofree char *name = ps_text_plain(panel->name, 30);
    GtkWidget *check = gtk_check_button_new_with_label(name);
    g_object_set_data_full(G_OBJECT(check), "panel", ps_panel_ref(panel),
                           (GDestroyNotify) ps_panel_unref);
    gtk_box_append(self->others, check);
  }
  gtk_widget_set_visible(GTK_WIDGET(self->conflicts), FALSE);
  on_choice_changed(self);
}

static PsHost
read_host(PsSolverForm *self)
{
  guint kind = gtk_drop_down_get_selected(self->clock_kind);
  int least = gtk_spin_button_get_value_as_int(self->least_divider),
      most = gtk_spin_button_get_value_as_int(self->most_divider);

  return (PsHost){
    kind == CLOCK_ANY ? 0 : round(gtk_spin_button_get_value(self->clock) * 1e6),
    kind == CLOCK_DIVIDED ? MIN(least, most) : 0,
    kind == CLOCK_DIVIDED ? MAX(least, most) : 0,
    gtk_spin_button_get_value_as_int(self->align),
    gtk_check_button_get_active(self->hold_rate) ? gtk_spin_button_get_value(self->rate) : 0,
  };
}

/* For one panel only the timing changes. Several must agree on everything. */
static PsDesign *
solve(PsSolverForm *self, const GArray *targets, GPtrArray *conflicts)
{
  const PsTarget *first = &g_array_index(targets, PsTarget, 0);
  g_autoptr(PsDesign) draft = ps_session_draft(self->session);
  PsHost host = read_host(self);
  PsTiming timing;

  if (targets->len == 1) {
    if (!ps_solve_timing(first, 1, &host, NULL, &timing, conflicts))
      return NULL;
    ps_design_set_timing(draft, &timing);
    return g_steal_pointer(&draft);
  }

  g_autoptr(PsSolution) solution = ps_solve(first, targets->len, &host);
  g_ptr_array_extend(conflicts, solution->conflicts, (GCopyFunc) (GCallback) g_strdup, NULL);
  if (!solution->design)
    return NULL;
  for (guint i = 0; i < solution->notes->len; i++)
    ps_session_message(self->session, "%s", (char *) solution->notes->pdata[i]);
  solution->design->name = g_steal_pointer(&draft->name);
  solution->design->notes = g_steal_pointer(&draft->notes);
  ps_design_set_measured(solution->design, draft->measured);
  return g_steal_pointer(&solution->design);
}

static void
on_solve(PsSolverForm *self)
{
  const PsDesign *design = ps_session_get_design(self->session);
  g_autoptr(GArray) targets = g_array_new(FALSE, FALSE, sizeof(PsTarget));
  g_autoptr(GPtrArray) conflicts = g_ptr_array_new_null_terminated(1, g_free, TRUE);

  g_array_append_vals(targets, &(PsTarget){ design->panel, design->variant }, 1);
  for (GtkWidget *check = gtk_widget_get_first_child(GTK_WIDGET(self->others)); check;
       check = gtk_widget_get_next_sibling(check))
    if (gtk_check_button_get_active(GTK_CHECK_BUTTON(check)))
      g_array_append_vals(targets, &(PsTarget){ g_object_get_data(G_OBJECT(check), "panel"), NULL },
                          1);

  PsDesign *solved = solve(self, targets, conflicts);
  if (solved) {
    ps_session_commit(self->session, solved, NULL);
    gtk_popover_popdown(GTK_POPOVER(self));
    return;
  }
  g_autofree char *text = g_strjoinv("\n", (char **) conflicts->pdata);
  gtk_label_set_label(self->conflicts, text);
  gtk_widget_set_visible(GTK_WIDGET(self->conflicts), TRUE);
}

static void
ps_solver_form_dispose(GObject *object)
{
  g_clear_object(&PS_SOLVER_FORM(object)->session);
  G_OBJECT_CLASS(ps_solver_form_parent_class)->dispose(object);
}

static void
ps_solver_form_class_init(PsSolverFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_solver_form_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/timing/solver-form.ui");
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, clock_kind);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, clock);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, dividers);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, least_divider);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, most_divider);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, align);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, hold_rate);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, rate);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, others);
  gtk_widget_class_bind_template_child(widget_class, PsSolverForm, conflicts);
  gtk_widget_class_bind_template_callback(widget_class, on_choice_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_show);
  gtk_widget_class_bind_template_callback(widget_class, on_solve);
}

static void
ps_solver_form_init(PsSolverForm *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
ps_solver_form_new(PsSession *session)
{
  PsSolverForm *self = g_object_new(PS_TYPE_SOLVER_FORM, NULL);

  self->session = g_object_ref(session);
  return GTK_WIDGET(self);
}
