#include "app/widgets/key-row.h"

#include <glib/gi18n.h>

#include "app/widgets/canvas.h"
#include "app/widgets/status.h"
#include "draw/gauge.h"
#include "model/design-keys.h"
#include "model/text.h"

#define PS_TYPE_KEY_ROW (ps_key_row_get_type())
G_DECLARE_FINAL_TYPE(PsKeyRow, ps_key_row, PS, KEY_ROW, AdwPreferencesRow)

struct _PsKeyRow {
  AdwPreferencesRow parent;

  PsSession *session;
  const PsKey *key; /* NULL: the row only shows its rule's value */
  const char *rule; /* or NULL */
  double scale;     /* the key's units in one of the entry's */
  gboolean busy;    /* the row itself is changing the entry or the design */

  GtkLabel *title, *reading, *unit, *complaint;
  GtkImage *icon;
  GtkEditable *entry;
  GtkDrawingArea *gauge;
};

G_DEFINE_FINAL_TYPE(PsKeyRow, ps_key_row, ADW_TYPE_PREFERENCES_ROW)

static const PsFinding *
finding_of(PsKeyRow *self)
{
  return self->rule && self->session
             ? ps_findings_find(ps_session_get_findings(self->session), self->rule)
             : NULL;
}

static double
value_of(PsKeyRow *self)
{
  return ps_key_get(self->key, ps_session_get_design(self->session)) / self->scale;
}

static void
draw_gauge(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  const PsFinding *finding = finding_of(data);

  if (finding)
    ps_draw_gauge(cr, width, height, finding, palette);
}

static void
complain(PsKeyRow *self, const GError *error)
{
  gtk_label_set_label(self->complaint, error ? error->message : "");
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), error != NULL);
  (error ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self->entry),
                                                                   "error");
}

static void
show_value(PsKeyRow *self)
{
  if (self->busy || !self->session)
    return;
  PsShort text = ps_known(value_of(self)) ? ps_digits(value_of(self), 10) : (PsShort){ "" };
  self->busy = TRUE;
  if (!g_str_equal(text.str, gtk_editable_get_text(self->entry)))
    gtk_editable_set_text(self->entry, text.str);
  self->busy = FALSE;
  complain(self, NULL);
}

static void
update(PsKeyRow *self)
{
  const PsFinding *finding = finding_of(self);
  /* A gauge in other units than the entry would mislead. */
  gboolean has_gauge =
      finding && ps_gauge_has_scale(finding) &&
      (!self->key || self->scale != 1 || g_str_equal(self->key->unit, finding->unit));

  if (self->key)
    show_value(self);
  else
    gtk_widget_set_visible(GTK_WIDGET(self), finding != NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->gauge), has_gauge);
  gtk_widget_set_visible(GTK_WIDGET(self->icon), finding && ps_status_is_problem(finding->status));
  if (!finding)
    return;
  ps_status_show(self->icon, finding->status);
  ps_canvas_describe(GTK_WIDGET(self->gauge), finding->title, finding->message);
  gtk_widget_queue_draw(GTK_WIDGET(self->gauge));
  if (!self->key) {
    gtk_label_set_label(self->title, finding->title);
    gtk_label_set_label(self->reading, PS_NUM(finding->value));
    gtk_label_set_label(self->unit, ps_unit_label(finding->unit));
  }
}

static void
on_entry_changed(PsKeyRow *self)
{
  g_autoptr(GError) error = NULL;
  const char *text = gtk_editable_get_text(self->entry);
  double value = NAN;

  if (self->busy)
    return;
  self->busy = TRUE;
  if (!*text || ps_parse_number(text, &value, &error))
    ps_session_set(self->session, self->key->path, *text ? PS_EXACT(value * self->scale) : "",
                   &error);
  self->busy = FALSE;
  complain(self, error);
}

/* The arrow keys step the value's third digit, or a count by one; the page keys ten times that. */
static gboolean
on_key_pressed(PsKeyRow *self, guint keyval)
{
  int steps = keyval == GDK_KEY_Up          ? 1
              : keyval == GDK_KEY_Down      ? -1
              : keyval == GDK_KEY_Page_Up   ? 10
              : keyval == GDK_KEY_Page_Down ? -10
                                            : 0;
  double value = ps_or(value_of(self), 0);

  if (steps == 0)
    return GDK_EVENT_PROPAGATE;
  double step =
      self->key->type == PS_KEY_COUNT || value == 0 ? 1 : pow(10, floor(log10(fabs(value))) - 2);
  if (!ps_session_set(self->session, self->key->path,
                      PS_EXACT((value + steps * step) * self->scale), NULL))
    gtk_widget_error_bell(GTK_WIDGET(self));
  return GDK_EVENT_STOP;
}

static void
on_focus_finding(PsKeyRow *self, const PsFinding *finding)
{
  if (g_strcmp0(finding->key, self->key->path) != 0)
    return;
  /* The row may be folded away, or on a sidebar's other tab. */
  for (GtkWidget *child = GTK_WIDGET(self), *parent = NULL; (parent = gtk_widget_get_parent(child));
       child = parent) {
    if (ADW_IS_EXPANDER_ROW(parent))
      adw_expander_row_set_expanded(ADW_EXPANDER_ROW(parent), TRUE);
    else if (GTK_IS_STACK(parent))
      gtk_stack_set_visible_child(GTK_STACK(parent), child);
  }
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

static void
ps_key_row_dispose(GObject *object)
{
  g_clear_object(&PS_KEY_ROW(object)->session);
  G_OBJECT_CLASS(ps_key_row_parent_class)->dispose(object);
}

static void
ps_key_row_class_init(PsKeyRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_key_row_dispose;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/shell/key-row.ui");
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, title);
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, icon);
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, entry);
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, reading);
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, unit);
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, gauge);
  gtk_widget_class_bind_template_child(widget_class, PsKeyRow, complaint);
  gtk_widget_class_bind_template_callback(widget_class, on_entry_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback(widget_class, show_value);
}

static void
ps_key_row_init(PsKeyRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  ps_canvas_attach(self->gauge, draw_gauge, self);
}

static PsKeyRow *
row_new(PsSession *session, const PsKey *key, const char *rule)
{
  PsKeyRow *self = g_object_new(PS_TYPE_KEY_ROW, "name", key ? key->path : rule, NULL);

  self->session = g_object_ref(session);
  self->key = key;
  self->rule = g_intern_string(rule);
  self->scale = key && g_str_equal(key->path, "timing.clock_hz") ? 1e6 : 1;
  gtk_widget_set_visible(key ? GTK_WIDGET(self->entry) : GTK_WIDGET(self->reading), TRUE);
  ps_session_watch(session, G_CALLBACK(update), self);
  return self;
}

GtkWidget *
ps_key_row_new(PsSession *session, const char *path, const char *rule)
{
  const PsKey *key = ps_key_find(path);

  g_return_val_if_fail(key, NULL);
  if (key->type == PS_KEY_FLAG || key->type == PS_KEY_FORMAT)
    return ps_choice_row_new(session, path);

  PsKeyRow *self = row_new(session, key, rule);
  const char *unit = self->scale == 1 ? ps_unit_label(key->unit) : "MHz";
  g_autofree char *name = g_strdup_printf("%s %s", _(key->label), unit);
  gtk_label_set_label(self->title, _(key->label));
  gtk_label_set_label(self->unit, unit);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                 -1);
  g_signal_connect_object(session, "focus-finding", G_CALLBACK(on_focus_finding), self,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return GTK_WIDGET(self);
}

GtkWidget *
ps_rule_row_new(PsSession *session, const char *rule)
{
  return GTK_WIDGET(row_new(session, NULL, rule));
}

void
ps_add_rows(AdwPreferencesGroup *group, PsSession *session, const PsRowSpec *specs)
{
  for (const PsRowSpec *spec = specs; spec->path || spec->rule; spec++)
    adw_preferences_group_add(group, spec->path ? ps_key_row_new(session, spec->path, spec->rule)
                                                : ps_rule_row_new(session, spec->rule));
}
