#include "app/power/power-page.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/power/capture-tab.h"
#include "app/power/edge-editor.h"
#include "app/power/player.h"
#include "app/power/scope-export.h"
#include "app/power/sequence-edit.h"
#include "app/widgets/canvas.h"
#include "app/widgets/key-row.h"
#include "app/widgets/page-layout.h"
#include "draw/scope/sight.h"
#include "model/text.h"

#define BUTTON_ZOOM 2.0

/* The sidebar's key rows, by the id of their group in the template. */
static const struct {
  const char *group, *key, *rule;
} rows[] = {
  { "vdd_group", "supply.vdd_v", "supply.vdd" },
  { "vdd_group", "supply.vdd_tolerance_pct", NULL },
  { "vdd_group", "supply.vdd_overshoot_mv", "supply.vdd_overshoot" },
  { "vdd_group", "supply.vdd_ripple_mv", "supply.vdd_ripple" },
  { "vdd_group", "supply.vdd_inrush_ma", "supply.vdd_inrush" },
  { "vdd_group", "supply.vedid_v", "supply.vedid" },
  { "vled_group", "supply.vled_v", "supply.vled" },
  { "vled_group", "supply.vled_tolerance_pct", NULL },
  { "vled_group", "supply.vled_overshoot_mv", "supply.vled_overshoot" },
  { "vled_group", "supply.vled_inrush_ma", "supply.vled_inrush" },
  { "dimming_group", "backlight.pwm_hz", "backlight.pwm_frequency" },
  { "dimming_group", "backlight.min_duty_pct", "backlight.duty" },
  { "levels_group", "backlight.pwm_high_v", "backlight.pwm_high" },
  { "levels_group", "backlight.pwm_low_v", "backlight.pwm_low" },
  { "levels_group", "backlight.enable_high_v", "backlight.enable_high" },
  { "levels_group", "backlight.enable_low_v", "backlight.enable_low" },
  { "levels_group", "backlight.pull_kohm", "backlight.pull" },
  { "climate_group", "environment.min_c", NULL },
  { "climate_group", "environment.max_c", "environment.operating" },
  { "climate_group", "environment.storage_min_c", NULL },
  { "climate_group", "environment.storage_max_c", "environment.storage" },
};

struct _PsPowerPage {
  AdwBin parent_instance;

  PsPageLayout *layout;
  PsScopeView *scope;
  PsPlayer *player;
  PsEdgeEditor *edge_editor;
  GtkDrawingArea *live_panel;
  GtkLabel *sight_time, *sight_title, *sight_cause, *cycles, *assumptions;
  GtkStack *sections;
  GtkBox *supply_section;
  GtkWidget *incomplete, *cycles_box, *assumptions_button;
  GtkToggleButton *true_axis, *cursors;
  PsCaptureTab *capture_tab;
  GtkWidget *switcher;

  PsSession *session;
  PsSight sight;
};

G_DEFINE_FINAL_TYPE(PsPowerPage, ps_power_page, ADW_TYPE_BIN)

static void
draw_live_panel(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  PsPowerPage *self = data;

  ps_sight_draw(cr, width, height, ps_session_get_design(self->session)->panel, self->sight);
}

static void
show_sight(PsPowerPage *self, const PsPanel *panel)
{
  gtk_label_set_text(self->sight_title, ps_sight_title(self->sight, panel));
  gtk_label_set_text(self->sight_cause, ps_sight_cause(self->sight));
  (ps_sight_is_fault(self->sight) ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(
      GTK_WIDGET(self->sight_title), "error");
  ps_canvas_describe(GTK_WIDGET(self->live_panel), _("The panel at the playhead"),
                     ps_sight_title(self->sight, panel));
  gtk_widget_queue_draw(GTK_WIDGET(self->live_panel));
}

static void
follow_playhead(PsPowerPage *self)
{
  const PsScopeScene *scene = ps_scope_view_get_scope(self->scope).scene;
  double time_ms = ps_scope_view_get_playhead(self->scope);
  PsSight sight = ps_sight_at(scene, time_ms);

  gtk_label_set_text(self->sight_time, PS_AMOUNT(round(time_ms * 10) / 10 + 0.0, "ms"));
  if (sight != self->sight) {
    self->sight = sight;
    show_sight(self, scene->panel);
  }
}

static void
show_assumptions(PsPowerPage *self, const PsPanel *panel)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < panel->remarks->len; i++) {
    const PsRemark *remark = ps_panel_remark(panel, i);
    if (remark->kind == PS_REMARK_ASSUMPTION && ps_name_equal(remark->topic, "Power sequence"))
      g_string_append_printf(text, "%s%s", text->len ? "\n\n" : "", remark->text);
  }
  gtk_label_set_text(self->assumptions, text->str);
  gtk_widget_set_visible(self->assumptions_button, text->len > 0);
}

static void
update(PsPowerPage *self)
{
  const PsScopeScene *scene = ps_scope_view_get_scope(self->scope).scene;
  guint cycles = ps_edit_count_cycles(ps_session_get_design(self->session));
  g_autofree char *count =
      g_strdup_printf(ngettext("%u power cycle", "%u power cycles", cycles), cycles);
  gboolean complete = TRUE;

  for (guint s = 0; s < scene->panel->signals->len; s++)
    complete &= scene->designed->tracks[s].present;
  gtk_widget_set_visible(self->incomplete, !complete);
  gtk_widget_set_visible(self->cycles_box, cycles > 0);
  gtk_label_set_text(self->cycles, count);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "power.remove-cycle", cycles > 1);
  gtk_toggle_button_set_active(self->cursors, ps_scope_view_get_cursors(self->scope)->shown);
  show_assumptions(self, scene->panel);
  show_sight(self, scene->panel);
}

static void
on_focus_finding(PsPowerPage *self, const PsFinding *finding)
{
  g_autofree char *section = g_strndup(finding->id, strcspn(finding->id, "."));

  /* Sections are named as the rules' ids begin. */
  if (finding->take >= 0 && g_str_equal(section, "sequence"))
    gtk_stack_set_visible_child_name(self->sections, "capture");
  else if (gtk_stack_get_child_by_name(self->sections, section))
    gtk_stack_set_visible_child_name(self->sections, section);
  if (finding->take >= 0 || ps_known(finding->from_ms))
    ps_scope_view_set_take(self->scope, finding->take);
  if (ps_known(finding->from_ms))
    ps_scope_view_frame(self->scope, finding->from_ms, ps_or(finding->to_ms, finding->from_ms));
}

static void
on_axis_toggled(PsPowerPage *self)
{
  ps_scope_view_set_axis(self->scope, gtk_toggle_button_get_active(self->true_axis)
                                          ? PS_AXIS_TRUE
                                          : PS_AXIS_COMPRESSED);
}

static void
on_cursors_toggled(PsPowerPage *self)
{
  gboolean shown = gtk_toggle_button_get_active(self->cursors);

  if (shown && !ps_scope_view_get_cursors(self->scope)->shown)
    gtk_widget_grab_focus(GTK_WIDGET(self->scope));
  ps_scope_view_show_cursors(self->scope, shown);
}

void
ps_power_page_open(PsPowerPage *self, const char *const *paths)
{
  gtk_stack_set_visible_child_name(self->sections, "capture");
  ps_capture_tab_open(self->capture_tab, paths);
}

static void
on_files_chosen(GtkWidget *widget, const char *const *paths)
{
  ps_power_page_open(PS_POWER_PAGE(widget), paths);
}

static void
open_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_dialog_open_many(widget, _("Open Captures"), on_files_chosen);
}

static void
export_action(GtkWidget *widget, const char *name, GVariant *format)
{
  ps_scope_view_ask_export(PS_POWER_PAGE(widget)->scope, g_variant_get_string(format, NULL));
}

static void
view_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsPowerPage *self = PS_POWER_PAGE(widget);

  if (g_str_equal(name, "power.play"))
    ps_player_toggle(self->player);
  else if (g_str_equal(name, "power.fit"))
    ps_scope_view_fit(self->scope);
  else
    ps_scope_view_zoom(self->scope,
                       g_str_equal(name, "power.zoom-in") ? BUTTON_ZOOM : 1 / BUTTON_ZOOM);
}

static void
sequence_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsPowerPage *self = PS_POWER_PAGE(widget);
  g_autoptr(PsDesign) draft = ps_session_draft(self->session);
  g_autoptr(GError) error = NULL;

  if (g_str_equal(name, "power.use-typical")) {
    ps_edit_use_typical(draft);
  } else if (g_str_equal(name, "power.remove-cycle")) {
    ps_edit_remove_cycle(draft);
  } else if (!ps_edit_add_cycle(draft, &error)) {
    ps_session_message(self->session, "%s", error->message);
    return;
  }
  ps_session_commit(self->session, g_steal_pointer(&draft), NULL);
  ps_scope_view_fit(self->scope);
}

static void
ps_power_page_finalize(GObject *object)
{
  g_clear_object(&PS_POWER_PAGE(object)->session);
  G_OBJECT_CLASS(ps_power_page_parent_class)->finalize(object);
}

static void
ps_power_page_class_init(PsPowerPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = ps_power_page_finalize;
  g_type_ensure(PS_TYPE_PAGE_LAYOUT);
  g_type_ensure(PS_TYPE_SCOPE_VIEW);
  g_type_ensure(PS_TYPE_PLAYER);
  g_type_ensure(PS_TYPE_CAPTURE_TAB);
  g_type_ensure(PS_TYPE_EDGE_EDITOR);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/power/power-page.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, layout);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, scope);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, player);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, edge_editor);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, live_panel);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, sight_time);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, sight_title);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, sight_cause);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, cycles);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, assumptions);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, sections);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, supply_section);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, incomplete);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, cycles_box);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, assumptions_button);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, true_axis);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, cursors);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, capture_tab);
  gtk_widget_class_bind_template_child(widget_class, PsPowerPage, switcher);
  for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
    if (i == 0 || !g_str_equal(rows[i].group, rows[i - 1].group))
      gtk_widget_class_bind_template_child_full(widget_class, rows[i].group, FALSE, 0);
  gtk_widget_class_bind_template_callback(widget_class, on_axis_toggled);
  gtk_widget_class_bind_template_callback(widget_class, on_cursors_toggled);

  gtk_widget_class_install_action(widget_class, "power.open", NULL, open_action);
  gtk_widget_class_install_action(widget_class, "power.export", "s", export_action);
  gtk_widget_class_install_action(widget_class, "power.play", NULL, view_action);
  gtk_widget_class_install_action(widget_class, "power.fit", NULL, view_action);
  gtk_widget_class_install_action(widget_class, "power.zoom-in", NULL, view_action);
  gtk_widget_class_install_action(widget_class, "power.zoom-out", NULL, view_action);
  gtk_widget_class_install_action(widget_class, "power.use-typical", NULL, sequence_action);
  gtk_widget_class_install_action(widget_class, "power.add-cycle", NULL, sequence_action);
  gtk_widget_class_install_action(widget_class, "power.remove-cycle", NULL, sequence_action);
}

static void
ps_power_page_init(PsPowerPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_box_layout_set_homogeneous(GTK_BOX_LAYOUT(gtk_widget_get_layout_manager(self->switcher)),
                                 FALSE);
}

GtkWidget *
ps_power_page_new(PsSession *session)
{
  PsPowerPage *self = g_object_new(PS_TYPE_POWER_PAGE, NULL);

  self->session = g_object_ref(session);
  ps_scope_view_set_session(self->scope, session);
  ps_player_set_view(self->player, self->scope);
  ps_edge_editor_attach(self->edge_editor, session, self->scope);
  ps_capture_tab_attach(self->capture_tab, session, self->scope);
  ps_canvas_attach(self->live_panel, draw_live_panel, self);
  ps_page_layout_show_findings(self->layout, session, "power");

  g_signal_connect_object(session, "focus-finding", G_CALLBACK(on_focus_finding), self,
                          G_CONNECT_SWAPPED);
  gtk_box_prepend(self->supply_section, ps_variant_group_new(session));
  for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
    GObject *group =
        gtk_widget_get_template_child(GTK_WIDGET(self), PS_TYPE_POWER_PAGE, rows[i].group);
    adw_preferences_group_add(ADW_PREFERENCES_GROUP(group),
                              ps_key_row_new(session, rows[i].key, rows[i].rule));
  }

  g_signal_connect_object(self->scope, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self->scope, "moved", G_CALLBACK(follow_playhead), self,
                          G_CONNECT_SWAPPED);
  update(self);
  follow_playhead(self);
  return GTK_WIDGET(self);
}
