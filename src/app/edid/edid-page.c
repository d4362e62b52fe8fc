#include "app/edid/edid-page.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/edid/edid-page-private.h"
#include "app/edid/summary.h"
#include "edid/encode.h"
#include "formats/edid/connected.h"
#include "formats/panel-store.h"

G_DEFINE_FINAL_TYPE(PsEdidPage, ps_edid_page, ADW_TYPE_BIN)

static GBytes *
current_bytes(PsEdidPage *self)
{
  return ps_design_get_edid(ps_session_get_design(self->session));
}

static guint
cursor(PsEdidPage *self)
{
  return ps_hex_grid_get_view(self->grid)->cursor;
}

void
ps_edid_page_commit(PsEdidPage *self, GBytes *bytes, const char *gesture)
{
  PsDesign *draft = ps_session_draft(self->session);

  if (bytes && draft->panel->edid && g_bytes_equal(bytes, draft->panel->edid))
    g_clear_pointer(&bytes, g_bytes_unref);
  g_bytes_unref(draft->edid);
  draft->edid = bytes;
  ps_session_commit(self->session, draft, gesture);
}

static void
select_field(PsEdidPage *self, int field)
{
  self->selected = field;
  ps_hex_grid_select(self->grid, field);
  ps_field_tree_select(self->tree, field);
  ps_field_editor_show(self->editor, self->edid, field);
  gtk_spin_button_set_value(self->block, floor(cursor(self) / (double) PS_EDID_BLOCK));
}

static void
on_cursor_moved(PsEdidPage *self, guint offset)
{
  ps_session_end_gesture(self->session);
  select_field(self, ps_hex_field_at(ps_hex_grid_get_view(self->grid), offset));
}

static void
on_block_changed(PsEdidPage *self)
{
  guint block = gtk_spin_button_get_value_as_int(self->block);

  if (block != cursor(self) / PS_EDID_BLOCK)
    ps_hex_grid_go_to(self->grid, block * PS_EDID_BLOCK);
}

static void
on_byte_pointed(PsEdidPage *self, int offset)
{
  int field = offset < 0 ? -1 : ps_hex_field_at(ps_hex_grid_get_view(self->grid), offset);

  ps_hex_grid_point(self->grid, field);
  ps_field_tree_point(self->tree, field);
}

static void
on_field_pointed(PsEdidPage *self, int field)
{
  if (field != ps_hex_grid_get_view(self->grid)->pointed)
    ps_hex_grid_point(self->grid, field);
}

static void
on_field_activated(PsEdidPage *self)
{
  ps_field_editor_focus(self->editor);
}

static void
on_byte_typed(PsEdidPage *self, guint offset, guint value)
{
  GByteArray *bytes = g_bytes_unref_to_array(g_bytes_ref(current_bytes(self)));

  bytes->data[offset] = value;
  ps_edid_page_commit(self, g_byte_array_free_to_bytes(bytes), "edid-byte");
}

static void
on_submitted(PsEdidPage *self, const char *text)
{
  g_autoptr(GError) error = NULL;
  GBytes *bytes = ps_edid_field_set(current_bytes(self), ps_edid_field(self->edid, self->selected),
                                    text, &error);

  if (bytes)
    ps_edid_page_commit(self, bytes, NULL);
  else
    ps_field_editor_refuse(self->editor, error);
}

/* The selected field as it is numbered in the EDID that has replaced @old. */
static int
carry_selection(PsEdidPage *self, const PsEdid *old)
{
  if (!old)
    return ps_edid_field_at(self->edid,
                            self->edid->timings->len ? ps_edid_timing(self->edid, 0)->offset : 0);
  for (guint i = 0; self->selected >= 0 && i < self->edid->fields->len; i++) {
    const PsEdidField *field = ps_edid_field(self->edid, i),
                      *was = ps_edid_field(old, self->selected);
    if (field->spec == was->spec && field->offset == was->offset)
      return (int) i;
  }
  return ps_edid_field_at(self->edid, cursor(self));
}

static void
show_edid(PsEdidPage *self, const PsDesign *design, const PsEdid *old)
{
  g_autofree char *title = ps_edid_title(self->edid);
  g_autofree char *origin =
      g_strdup_printf(design->edid ? _("EDID %u.%u, %u bytes, kept in this design")
                                   : _("EDID %u.%u, %u bytes, from the datasheet"),
                      self->edid->version, self->edid->revision, self->edid->size);
  guint last_block = (MAX(self->edid->size, 1) - 1) / PS_EDID_BLOCK;

  gtk_label_set_text(self->heading, title);
  gtk_label_set_text(self->origin, origin);
  select_field(self, carry_selection(self, old));
  gtk_spin_button_set_range(self->block, 0, last_block);
  gtk_widget_set_visible(self->block_box, last_block > 0);
}

/* The design's own panel comes first: it may be one that is not in the store. */
static PsPanel *
find_match(PsEdidPage *self)
{
  g_autoptr(GPtrArray) panels = g_ptr_array_new();

  g_ptr_array_add(panels, ps_session_get_design(self->session)->panel);
  g_ptr_array_extend(panels, self->panels, NULL, NULL);
  return ps_edid_match(self->edid, panels);
}

static void
update(PsEdidPage *self)
{
  const PsDesign *design = ps_session_get_design(self->session);
  GBytes *bytes = ps_design_get_edid(design);
  GtkWidget *widget = GTK_WIDGET(self);

  self->stale = !gtk_widget_get_mapped(widget);
  if (self->stale)
    return;
  g_autoptr(PsEdid) old = g_steal_pointer(&self->edid);
  g_clear_pointer(&self->reference, g_bytes_unref);
  self->edid = bytes ? ps_edid_decode(bytes) : NULL;
  self->reference = design->panel->edid ? g_bytes_ref(design->panel->edid) : NULL;

  ps_hex_grid_show(self->grid, self->edid, self->reference);
  ps_field_tree_show(self->tree, self->edid, self->reference);
  gtk_stack_set_visible_child_name(self->states, self->edid ? "edid" : "empty");
  gtk_widget_action_set_enabled(widget, "edid.revert", design->edid != NULL);
  if (!self->edid)
    return;
  show_edid(self, design, old);
  ps_edid_summary_fill(self->summary, self->edid, design, find_match(self));
}

static void
on_map(PsEdidPage *self)
{
  g_auto(GStrv) paths = ps_edid_connected(PS_DRM_SYSFS);

  if (!self->panels)
    self->panels = ps_panel_store_list(NULL);
  g_menu_remove_all(self->displays);
  for (GStrv path = paths; *path; path++) {
    g_autofree char *folder = g_path_get_dirname(*path);
    g_autofree char *connector = g_path_get_basename(folder);
    g_autofree char *label = g_strdup_printf(_("Read from %s"), connector);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "edid.read", "^ay", *path);
    g_menu_append_item(self->displays, item);
  }
  if (self->stale)
    update(self);
}

static void
revert_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  ps_edid_page_commit(PS_EDID_PAGE(widget), NULL, NULL);
}

static void
repair_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);

  gtk_widget_grab_focus(GTK_WIDGET(self->grid)); /* the button is about to go */
  ps_edid_page_commit(self, ps_edid_repair_checksums(self->edid->bytes), NULL);
}

static void
use_timing_action(GtkWidget *widget, const char *name, GVariant *index)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);
  PsDesign *draft = ps_session_draft(self->session);

  ps_design_set_timing(draft, &ps_edid_timing(self->edid, g_variant_get_uint32(index))->timing);

  gtk_widget_grab_focus(GTK_WIDGET(self->grid));
  ps_session_commit(self->session, draft, NULL);
  ps_session_message(self->session, _("The design now has this timing"));
}

static void
switch_panel_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);
  PsDesign *draft = ps_session_draft(self->session);

  ps_design_set_panel(draft, find_match(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->grid));
  ps_session_commit(self->session, draft, NULL);
}

static void
go_to_action(GtkWidget *widget, const char *name, GVariant *offset)
{
  ps_hex_grid_go_to(PS_EDID_PAGE(widget)->grid, g_variant_get_uint32(offset));
}

static void
next_difference_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);
  g_autoptr(GArray) offsets = ps_edid_differences(self->edid, self->reference);
  guint next = 0;

  while (next < offsets->len && g_array_index(offsets, guint, next) <= cursor(self))
    next++;
  if (offsets->len > 0)
    ps_hex_grid_go_to(self->grid, g_array_index(offsets, guint, next % offsets->len));
}

/* The children outlive this call, so they first let go of the EDID. */
static void
ps_edid_page_dispose(GObject *object)
{
  PsEdidPage *self = PS_EDID_PAGE(object);

  if (self->edid) {
    ps_hex_grid_show(self->grid, NULL, NULL);
    ps_field_tree_show(self->tree, NULL, NULL);
  }
  g_clear_pointer(&self->edid, ps_edid_free);
  g_clear_pointer(&self->reference, g_bytes_unref);
  g_clear_pointer(&self->panels, g_ptr_array_unref);
  g_clear_object(&self->session);
  G_OBJECT_CLASS(ps_edid_page_parent_class)->dispose(object);
}

static void
ps_edid_page_class_init(PsEdidPageClass *klass)
{
  static const struct {
    const char *name, *parameter;
    GtkWidgetActionActivateFunc run;
  } actions[] = {
    { "edid.revert", NULL, revert_action },
    { "edid.repair", NULL, repair_action },
    { "edid.use-timing", "u", use_timing_action },
    { "edid.switch-panel", NULL, switch_panel_action },
    { "edid.go-to", "u", go_to_action },
    { "edid.next-difference", NULL, next_difference_action },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_edid_page_dispose;
  for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
    gtk_widget_class_install_action(widget_class, actions[i].name, actions[i].parameter,
                                    actions[i].run);
  ps_edid_transfer_install_actions(widget_class);

  g_type_ensure(PS_TYPE_HEX_GRID);
  g_type_ensure(PS_TYPE_FIELD_TREE);
  g_type_ensure(PS_TYPE_FIELD_EDITOR);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/edid/edid-page.ui");
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, states);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, heading);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, origin);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, block);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, block_box);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, displays);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, grid);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, tree);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, editor);
  gtk_widget_class_bind_template_child(widget_class, PsEdidPage, summary);
  gtk_widget_class_bind_template_callback(widget_class, on_map);
  gtk_widget_class_bind_template_callback(widget_class, on_block_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_cursor_moved);
  gtk_widget_class_bind_template_callback(widget_class, on_byte_pointed);
  gtk_widget_class_bind_template_callback(widget_class, on_byte_typed);
  gtk_widget_class_bind_template_callback(widget_class, select_field);
  gtk_widget_class_bind_template_callback(widget_class, on_field_pointed);
  gtk_widget_class_bind_template_callback(widget_class, on_field_activated);
  gtk_widget_class_bind_template_callback(widget_class, on_submitted);
}

static void
ps_edid_page_init(PsEdidPage *self)
{
  self->selected = -1;
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
ps_edid_page_new(PsSession *session)
{
  PsEdidPage *self = g_object_new(PS_TYPE_EDID_PAGE, NULL);

  self->session = g_object_ref(session);
  ps_session_watch(session, G_CALLBACK(update), self);
  return GTK_WIDGET(self);
}
