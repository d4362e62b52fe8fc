#include "app/power/edge-editor.h"

#include <glib/gi18n.h>

#include "app/power/sequence-edit.h"
#include "model/error.h"
#include "model/text.h"

typedef enum {
  NOMINAL,
  LEAST,
  MOST
} Corner;

static const struct {
  const char *id, *label;
  gboolean ramp;
  Corner corner;
  int column;
} fields[] = {
  { "edge_time_min", N_("Earliest time in ms"), FALSE, LEAST, 1 },
  { "edge_time", N_("Time in ms"), FALSE, NOMINAL, 2 },
  { "edge_time_max", N_("Latest time in ms"), FALSE, MOST, 3 },
  { "edge_ramp_min", N_("Shortest ramp in ms"), TRUE, LEAST, 1 },
  { "edge_ramp", N_("Ramp from 10 to 90 percent in ms"), TRUE, NOMINAL, 2 },
  { "edge_ramp_max", N_("Longest ramp in ms"), TRUE, MOST, 3 },
};

#define N_FIELDS G_N_ELEMENTS(fields)

struct _PsEdgeEditor {
  GtkBox parent_instance;

  GtkDropDown *edge_list;
  GtkStringList *edge_names;
  GtkGrid *grid;
  GtkLabel *problem;
  GtkWidget *entries[N_FIELDS];

  PsSession *session;
  PsScopeView *view;
  gboolean updating;
  GtkEditable *typed_in; /* the entry whose change is being committed */
};

G_DEFINE_FINAL_TYPE(PsEdgeEditor, ps_edge_editor, GTK_TYPE_BOX)

static void
show_problem(PsEdgeEditor *self, GtkWidget *entry, const char *message)
{
  for (guint i = 0; i < N_FIELDS; i++)
    gtk_widget_remove_css_class(self->entries[i], "error");
  if (entry)
    gtk_widget_add_css_class(entry, "error");
  gtk_label_set_text(self->problem, message);
  gtk_widget_set_visible(GTK_WIDGET(self->problem), entry != NULL);
}

/* The list starts with a line that stands for no edge. */
static void
update_list(PsEdgeEditor *self, const PsScopeScene *scene)
{
  g_autoptr(GArray) edges = ps_scope_scene_list_edges(scene);
  g_auto(GStrv) names = g_new0(char *, edges->len + 2);
  guint shown = g_list_model_get_n_items(G_LIST_MODEL(self->edge_names));
  gboolean same = shown == edges->len + 1;

  names[0] = g_strdup(_("Choose an edge"));
  for (guint i = 0; i < edges->len; i++) {
    names[i + 1] = ps_scope_scene_describe_edge(scene, g_array_index(edges, PsEdgeRef, i));
    same = same && g_str_equal(names[i + 1], gtk_string_list_get_string(self->edge_names, i + 1));
  }
  if (!same)
    gtk_string_list_splice(self->edge_names, 0, shown, (const char *const *) names);
  gtk_drop_down_set_selected(self->edge_list,
                             ps_edge_list_find(edges, ps_scope_view_get_selected(self->view)) + 1);
  gtk_widget_set_visible(GTK_WIDGET(self), edges->len > 0);
}

/* NAN for a corner that does not differ from the nominal value. */
static double
field_value(guint field, const PsEdge *edge)
{
  const PsSpread *spread = fields[field].ramp ? &edge->ramp_ms : &edge->at_ms;
  double corner = fields[field].corner == LEAST ? spread->min : spread->max;

  if (fields[field].corner == NOMINAL)
    return spread->nominal;
  return corner == spread->nominal ? NAN : corner;
}

static void
update(PsEdgeEditor *self)
{
  const PsScopeScene *scene = ps_scope_view_get_scope(self->view).scene;
  const PsEdge *edge = ps_scope_scene_edge(scene, ps_scope_view_get_selected(self->view));

  self->updating = TRUE;
  update_list(self, scene);
  for (guint i = 0; i < N_FIELDS; i++) {
    double value = edge ? field_value(i, edge) : NAN;
    if (GTK_EDITABLE(self->entries[i]) != self->typed_in)
      gtk_editable_set_text(GTK_EDITABLE(self->entries[i]), ps_known(value) ? PS_EXACT(value) : "");
  }
  gtk_widget_set_sensitive(GTK_WIDGET(self->grid), edge != NULL);
  show_problem(self, NULL, "");
  self->updating = FALSE;
}

static void
on_edge_chosen(PsEdgeEditor *self)
{
  if (self->updating || !self->view)
    return;
  g_autoptr(GArray) edges = ps_scope_scene_list_edges(ps_scope_view_get_scope(self->view).scene);
  guint index = gtk_drop_down_get_selected(self->edge_list) - 1;
  ps_session_end_gesture(self->session);
  ps_scope_view_select(self->view,
                       index < edges->len ? g_array_index(edges, PsEdgeRef, index) : PS_NO_EDGE);
}

static gboolean
set_nominal(PsDesign *draft, PsEdgeRef ref, gboolean ramp, double value, GError **error)
{
  double reached = (ramp ? ps_edit_ramp : ps_edit_move)(draft, ref, value);

  if (reached != value)
    return ps_fail(error, _("This signal's other edges allow no more than a change to %s."),
                   PS_AMOUNT(reached, "ms"));
  return TRUE;
}

static gboolean
set_field(PsDesign *draft, PsEdgeRef ref, guint field, const char *text, GError **error)
{
  PsStep *step = ps_edit_find_step(draft, ref);
  Corner corner = fields[field].corner;

  if (!step)
    return ps_fail(error, _("The design has no such edge."));
  PsSpread *spread = fields[field].ramp ? &step->ramp_ms : &step->at_ms;
  double value = spread->nominal;
  if ((*text || corner == NOMINAL) && !ps_parse_number(text, &value, error))
    return FALSE;
  if (fabs(value) > PS_SEQUENCE_MAX_MS)
    return ps_fail(error, _("A sequence ends within %s."), PS_AMOUNT(PS_SEQUENCE_MAX_MS, "ms"));
  if (fields[field].ramp && value < 0)
    return ps_fail(error, _("A ramp cannot be negative."));
  if (corner == NOMINAL)
    return set_nominal(draft, ref, fields[field].ramp, value, error);
  *(corner == LEAST ? &spread->min : &spread->max) = value;
  return ps_sequence_validate(draft->sequence, error);
}

static void
on_typed(PsEdgeEditor *self, GtkEditable *entry)
{
  if (self->updating)
    return;
  guint field = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(entry), "field"));
  g_autoptr(PsDesign) draft = ps_session_draft(self->session);
  g_autoptr(GError) error = NULL;

  if (!set_field(draft, ps_scope_view_get_selected(self->view), field, gtk_editable_get_text(entry),
                 &error)) {
    /* An entry that was emptied to type anew is no mistake. */
    show_problem(self, *gtk_editable_get_text(entry) ? GTK_WIDGET(entry) : NULL, error->message);
    return;
  }
  show_problem(self, NULL, "");
  self->typed_in = entry;
  ps_session_commit(self->session, g_steal_pointer(&draft), fields[field].id);
  self->typed_in = NULL;
}

void
ps_edge_editor_attach(PsEdgeEditor *self, PsSession *session, PsScopeView *view)
{
  self->session = session;
  self->view = view;
  g_signal_connect_object(view, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  update(self);
}

static void
ps_edge_editor_class_init(PsEdgeEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/power/edge-editor.ui");
  gtk_widget_class_bind_template_child(widget_class, PsEdgeEditor, edge_list);
  gtk_widget_class_bind_template_child(widget_class, PsEdgeEditor, edge_names);
  gtk_widget_class_bind_template_child(widget_class, PsEdgeEditor, grid);
  gtk_widget_class_bind_template_child(widget_class, PsEdgeEditor, problem);
}

static void
ps_edge_editor_init(PsEdgeEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect_object(self->edge_list, "notify::selected", G_CALLBACK(on_edge_chosen), self,
                          G_CONNECT_SWAPPED);
  for (guint i = 0; i < N_FIELDS; i++) {
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "name", fields[i].id, "width-chars", 4, "max-width-chars", 6,
                     "hexpand", TRUE, "xalign", 1.0, "input-purpose", GTK_INPUT_PURPOSE_NUMBER,
                     "placeholder-text", "–", "tooltip-text", _(fields[i].label), NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(fields[i].label), -1);
    g_object_set_data(G_OBJECT(entry), "field", GUINT_TO_POINTER(i));
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_typed), self, G_CONNECT_SWAPPED);
    gtk_grid_attach(self->grid, entry, fields[i].column, 1 + fields[i].ramp, 1, 1);
    self->entries[i] = entry;
  }
}
