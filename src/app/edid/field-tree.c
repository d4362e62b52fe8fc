#include "app/edid/field-tree.h"

#include <glib/gi18n.h>

#define INDENT 18

/* Rows are kept and refilled, so that typing in the grid does not move the list. */
typedef struct {
  GtkWidget *row, *arrow, *dot, *label, *value, *place;
  int field;
} Row;

struct _PsFieldTree {
  AdwBin parent_instance;
  GtkListBox *list;
  GtkAdjustment *scroll;

  const PsEdid *edid;
  GBytes *reference;
  GArray *rows;     /* Row, for each field that is not inside a closed group */
  GHashTable *open; /* the group_key() of each open group */
  gboolean updating;
  guint reveal_tick;
};

G_DEFINE_FINAL_TYPE(PsFieldTree, ps_field_tree, ADW_TYPE_BIN)

enum {
  FIELD_SELECTED,
  FIELD_POINTED,
  FIELD_ACTIVATED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

#define row_at(self, i) (&g_array_index((self)->rows, Row, i))

static gpointer
group_key(PsFieldTree *self, int index)
{
  const PsEdidField *field = ps_edid_field(self->edid, index);

  return GUINT_TO_POINTER(field->offset * 8 + field->depth);
}

static gboolean
is_group(PsFieldTree *self, int index)
{
  return (guint) index + 1 < self->edid->fields->len &&
         ps_edid_field(self->edid, index + 1)->depth > ps_edid_field(self->edid, index)->depth;
}

static gboolean
is_open(PsFieldTree *self, int index)
{
  return is_group(self, index) && g_hash_table_contains(self->open, group_key(self, index));
}

static gboolean
differs(PsFieldTree *self, const PsEdidField *field)
{
  gsize size = 0;
  const guint8 *data = self->reference ? g_bytes_get_data(self->reference, &size) : NULL;

  for (guint i = field->offset; data && i < MIN(size, field->offset + field->length); i++)
    if ((data[i] ^ self->edid->data[i]) & ps_edid_field_mask(field, i))
      return TRUE;
  return FALSE;
}

static void
add_row(PsFieldTree *self)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
  Row row = {
    .row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL),
    .arrow =
        g_object_new(GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL),
    .dot = g_object_new(ADW_TYPE_BIN, "valign", GTK_ALIGN_CENTER, NULL),
    .label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL),
    .value = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "xalign", 1.0,
                          "hexpand", TRUE, "max-width-chars", 1, NULL),
    .place = g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "width-chars", 10, "css-classes",
                          (const char *[]){ "dim-label", "caption", "monospace", NULL }, NULL),
  };
  GtkWidget *children[] = { row.arrow, row.dot, row.label, row.value, row.place };

  for (gsize i = 0; i < G_N_ELEMENTS(children); i++)
    gtk_box_append(GTK_BOX(box), children[i]);
  gtk_list_box_append(self->list, row.row);
  g_array_append_val(self->rows, row);
}

static void
fill_row(PsFieldTree *self, Row *row, int index)
{
  const PsEdidField *field = ps_edid_field(self->edid, index);
  g_autofree char *value = ps_edid_field_text(self->edid, field);
  g_autofree char *place = ps_edid_field_place(field);
  g_autofree char *part = g_strdup_printf("part-%d", field->part);
  gboolean changed = differs(self, field);
  g_autofree char *spoken =
      g_strdup_printf(changed ? _("%s: %s, differs from the datasheet") : _("%s: %s"),
                      ps_edid_field_label(field), value);
  g_autofree char *shown = g_strconcat(changed ? "≠ " : "", value, NULL);
  const char *arrow = is_open(self, index) ? "pan-down-symbolic" : "pan-end-symbolic";

  row->field = index;
  gtk_image_set_from_icon_name(GTK_IMAGE(row->arrow), is_group(self, index) ? arrow : NULL);
  gtk_widget_set_margin_start(row->arrow, (int) field->depth * INDENT);
  gtk_widget_set_css_classes(row->dot, (const char *[]){ "edid-dot", part, NULL });
  gtk_widget_set_visible(row->dot, field->depth == 0 || field->spec->kind == PS_EDID_BYTES);
  gtk_label_set_text(GTK_LABEL(row->label), ps_edid_field_label(field));
  gtk_widget_set_css_classes(row->label,
                             (const char *[]){ field->depth == 0 ? "heading" : NULL, NULL });
  gtk_label_set_text(GTK_LABEL(row->value), shown);
  gtk_widget_set_css_classes(row->value,
                             (const char *[]){ "numeric", changed ? "error" : NULL, NULL });
  gtk_label_set_text(GTK_LABEL(row->place), place);
  gtk_accessible_update_property(GTK_ACCESSIBLE(row->row), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken,
                                 -1);
  if (is_group(self, index))
    gtk_accessible_update_state(GTK_ACCESSIBLE(row->row), GTK_ACCESSIBLE_STATE_EXPANDED,
                                is_open(self, index), -1);
  else
    gtk_accessible_reset_state(GTK_ACCESSIBLE(row->row), GTK_ACCESSIBLE_STATE_EXPANDED);
}

static void
fill_rows(PsFieldTree *self)
{
  guint count = 0, deepest = 0;

  for (guint i = 0; self->edid && i < self->edid->fields->len; i++) {
    guint depth = ps_edid_field(self->edid, i)->depth;
    if (depth > deepest)
      continue;
    deepest = depth + is_open(self, (int) i);
    if (count == self->rows->len)
      add_row(self);
    fill_row(self, row_at(self, count++), (int) i);
  }
  self->updating = TRUE;
  for (guint i = count; i < self->rows->len; i++)
    gtk_list_box_remove(self->list, row_at(self, i)->row);
  self->updating = FALSE;
  g_array_set_size(self->rows, count);
}

void
ps_field_tree_show(PsFieldTree *self, const PsEdid *edid, GBytes *reference)
{
  self->edid = edid;
  self->reference = reference;
  fill_rows(self);
}

/* The row of @field, or of the closed group that holds it. */
static GtkWidget *
find_row(PsFieldTree *self, int field)
{
  GtkWidget *found = NULL;

  for (guint i = 0; i < self->rows->len && row_at(self, i)->field <= field; i++)
    found = row_at(self, i)->row;
  return found;
}

static int
field_of(PsFieldTree *self, GtkListBoxRow *row)
{
  return row ? row_at(self, gtk_list_box_row_get_index(row))->field : -1;
}

/* Runs on a frame, since new rows have no place until the list is laid out. */
static gboolean
reveal_selected(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  PsFieldTree *self = PS_FIELD_TREE(widget);
  GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
  graphene_rect_t bounds;

  if (row && gtk_widget_get_height(row_at(self, self->rows->len - 1)->row) == 0)
    return G_SOURCE_CONTINUE;
  if (row && gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(self->list), &bounds))
    gtk_adjustment_clamp_page(self->scroll, bounds.origin.y - bounds.size.height,
                              bounds.origin.y + 2 * bounds.size.height);
  self->reveal_tick = 0;
  return G_SOURCE_REMOVE;
}

void
ps_field_tree_select(PsFieldTree *self, int field)
{
  gboolean opened = FALSE;

  for (int group = ps_edid_field_parent(self->edid, field); group >= 0;
       group = ps_edid_field_parent(self->edid, group))
    opened |= g_hash_table_add(self->open, group_key(self, group));
  if (opened)
    fill_rows(self);
  self->updating = TRUE;
  gtk_list_box_select_row(self->list, GTK_LIST_BOX_ROW(find_row(self, field)));
  self->updating = FALSE;
  if (!self->reveal_tick)
    self->reveal_tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_selected, NULL, NULL);
}

void
ps_field_tree_point(PsFieldTree *self, int field)
{
  GtkWidget *pointed = find_row(self, field);

  for (guint i = 0; i < self->rows->len; i++)
    if (row_at(self, i)->row != pointed)
      gtk_widget_remove_css_class(row_at(self, i)->row, "pointed");
  if (pointed)
    gtk_widget_add_css_class(pointed, "pointed");
}

static void
on_selected(PsFieldTree *self, GtkListBoxRow *row)
{
  if (!self->updating && self->edid && row)
    g_signal_emit(self, signals[FIELD_SELECTED], 0, field_of(self, row));
}

static void
toggle(PsFieldTree *self, int group)
{
  if (!g_hash_table_remove(self->open, group_key(self, group)))
    g_hash_table_add(self->open, group_key(self, group));
  fill_rows(self);
}

static void
on_activated(PsFieldTree *self, GtkListBoxRow *row)
{
  int field = field_of(self, row);

  if (is_group(self, field))
    toggle(self, field);
  else
    g_signal_emit(self, signals[FIELD_ACTIVATED], 0, field);
}

/* One click opens a group, but only selects a field, so that the keyboard stays in the tree. */
static void
on_clicked(PsFieldTree *self, int presses, double x, double y)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_y(self->list, (int) y);

  if (row && presses == 1 && is_group(self, field_of(self, row)))
    toggle(self, field_of(self, row));
}

static gboolean
on_key(PsFieldTree *self, guint key)
{
  int field = field_of(self, gtk_list_box_get_selected_row(self->list));

  if (field < 0 || (key != GDK_KEY_Left && key != GDK_KEY_Right))
    return FALSE;
  int parent = ps_edid_field_parent(self->edid, field);
  if (is_group(self, field) && is_open(self, field) == (key == GDK_KEY_Left)) {
    toggle(self, field);
  } else if (key == GDK_KEY_Left && parent >= 0) {
    gtk_list_box_select_row(self->list, GTK_LIST_BOX_ROW(find_row(self, parent)));
    gtk_widget_grab_focus(find_row(self, parent));
  }
  return TRUE;
}

static void
on_motion(PsFieldTree *self, double x, double y)
{
  g_signal_emit(self, signals[FIELD_POINTED], 0,
                field_of(self, gtk_list_box_get_row_at_y(self->list, (int) y)));
}

static void
on_leave(PsFieldTree *self)
{
  g_signal_emit(self, signals[FIELD_POINTED], 0, -1);
}

static void
ps_field_tree_finalize(GObject *object)
{
  g_array_unref(PS_FIELD_TREE(object)->rows);
  g_hash_table_unref(PS_FIELD_TREE(object)->open);
  G_OBJECT_CLASS(ps_field_tree_parent_class)->finalize(object);
}

static void
ps_field_tree_class_init(PsFieldTreeClass *klass)
{
  static const char *const names[N_SIGNALS] = { "field-selected", "field-pointed",
                                                "field-activated" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = ps_field_tree_finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 1, G_TYPE_INT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/edid/field-tree.ui");
  gtk_widget_class_bind_template_child(widget_class, PsFieldTree, list);
  gtk_widget_class_bind_template_child(widget_class, PsFieldTree, scroll);
  gtk_widget_class_bind_template_callback(widget_class, on_selected);
  gtk_widget_class_bind_template_callback(widget_class, on_activated);
  gtk_widget_class_bind_template_callback(widget_class, on_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_key);
  gtk_widget_class_bind_template_callback(widget_class, on_motion);
  gtk_widget_class_bind_template_callback(widget_class, on_leave);
}

static void
ps_field_tree_init(PsFieldTree *self)
{
  self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
  self->open = g_hash_table_new(NULL, NULL);
  gtk_widget_init_template(GTK_WIDGET(self));
}
