#include "app/edid/hex-grid.h"

#include <glib/gi18n.h>

#include "app/widgets/canvas.h"

struct _PsHexGrid {
  GtkDrawingArea parent_instance;
  PsHexView view;
};

G_DEFINE_FINAL_TYPE(PsHexGrid, ps_hex_grid, GTK_TYPE_DRAWING_AREA)

enum {
  CURSOR_MOVED,
  BYTE_POINTED,
  BYTE_TYPED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static gboolean
has_bytes(PsHexGrid *self)
{
  return self->view.edid && self->view.edid->size > 0;
}

static void
refresh(PsHexGrid *self)
{
  const PsHexView *view = &self->view;

  if (has_bytes(self)) {
    g_autofree char *field = ps_hex_describe(view, view->cursor);
    g_autofree char *text = g_strdup_printf(_("Byte 0x%02X is %02X. %s"), view->cursor,
                                            view->edid->data[view->cursor], field);
    ps_canvas_describe(GTK_WIDGET(self), _("EDID bytes. Type hex digits to change them."), text);
  }
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
ps_hex_grid_show(PsHexGrid *self, const PsEdid *edid, GBytes *reference)
{
  PsHexView *view = &self->view;

  view->edid = edid;
  view->reference = reference;
  view->selected = view->pointed = view->pointed_byte = -1;
  view->second_digit = FALSE;
  if (!edid || view->cursor >= edid->size)
    view->cursor = 0;
  refresh(self);
}

void
ps_hex_grid_select(PsHexGrid *self, int field)
{
  PsHexView *view = &self->view;

  view->selected = field;
  if (field >= 0 && !ps_edid_field_mask(ps_edid_field(view->edid, field), view->cursor)) {
    view->cursor = ps_edid_field(view->edid, field)->offset;
    view->second_digit = FALSE;
  }
  refresh(self);
}

void
ps_hex_grid_point(PsHexGrid *self, int field)
{
  self->view.pointed = field;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
ps_hex_grid_go_to(PsHexGrid *self, guint offset)
{
  if (!has_bytes(self) || offset >= self->view.edid->size)
    return;
  self->view.cursor = offset;
  self->view.second_digit = FALSE;
  self->view.pointed = self->view.pointed_byte = -1;
  g_signal_emit(self, signals[CURSOR_MOVED], 0, offset);
  refresh(self);
}

const PsHexView *
ps_hex_grid_get_view(PsHexGrid *self)
{
  return &self->view;
}

static int
byte_at(PsHexGrid *self, double x, double y)
{
  GtkWidget *widget = GTK_WIDGET(self);

  return has_bytes(self) ? ps_hex_byte_at(&self->view, gtk_widget_get_width(widget),
                                          gtk_widget_get_height(widget), x, y)
                         : -1;
}

static void
on_motion(PsHexGrid *self, double x, double y)
{
  int offset = byte_at(self, x, y);

  if (offset == self->view.pointed_byte)
    return;
  self->view.pointed_byte = offset;
  g_signal_emit(self, signals[BYTE_POINTED], 0, offset);
}

static void
on_leave(PsHexGrid *self)
{
  on_motion(self, -1, -1);
}

static void
on_pressed(PsHexGrid *self, int presses, double x, double y)
{
  int offset = byte_at(self, x, y);

  gtk_widget_grab_focus(GTK_WIDGET(self));
  if (offset >= 0)
    ps_hex_grid_go_to(self, offset);
}

static void
type_digit(PsHexGrid *self, guint digit)
{
  guint cursor = self->view.cursor, byte = self->view.edid->data[cursor];
  gboolean second = self->view.second_digit;

  g_signal_emit(self, signals[BYTE_TYPED], 0, cursor,
                second ? (byte & 0xf0) | digit : digit << 4 | (byte & 0x0f));
  self->view.second_digit = !second;
  if (second)
    ps_hex_grid_go_to(self, cursor + 1);
  refresh(self);
}

static gboolean
on_key(PsHexGrid *self, guint key, guint code, GdkModifierType state)
{
  int cursor = (int) self->view.cursor, column = cursor % PS_HEX_COLUMNS;
  const struct {
    guint key;
    int step;
  } moves[] = {
    { GDK_KEY_Left, -1 },
    { GDK_KEY_BackSpace, self->view.second_digit ? 0 : -1 },
    { GDK_KEY_Right, 1 },
    { GDK_KEY_Up, -PS_HEX_COLUMNS },
    { GDK_KEY_Down, PS_HEX_COLUMNS },
    { GDK_KEY_Page_Up, -PS_EDID_BLOCK },
    { GDK_KEY_Page_Down, PS_EDID_BLOCK },
    { GDK_KEY_Home, -column },
    { GDK_KEY_End, PS_HEX_COLUMNS - 1 - column },
  };
  gunichar character = gdk_keyval_to_unicode(key);

  if (!has_bytes(self) || state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  if (character < 0x80 && g_ascii_isxdigit(character)) {
    type_digit(self, g_ascii_xdigit_value((char) character));
    return TRUE;
  }
  for (gsize i = 0; i < G_N_ELEMENTS(moves); i++) {
    if (moves[i].key != key)
      continue;
    if (cursor + moves[i].step >= 0)
      ps_hex_grid_go_to(self, cursor + moves[i].step);
    return TRUE;
  }
  return FALSE;
}

static void
on_focus(PsHexGrid *self)
{
  self->view.focused = gtk_widget_is_focus(GTK_WIDGET(self));
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
ps_hex_grid_class_init(PsHexGridClass *klass)
{
  GType type = G_TYPE_FROM_CLASS(klass);

  signals[CURSOR_MOVED] = g_signal_new("cursor-moved", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                       G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[BYTE_POINTED] = g_signal_new("byte-pointed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                       G_TYPE_NONE, 1, G_TYPE_INT);
  signals[BYTE_TYPED] = g_signal_new("byte-typed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                     G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
}

static void
ps_hex_grid_init(PsHexGrid *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkEventController *motion = gtk_event_controller_motion_new(),
                     *keys = gtk_event_controller_key_new();
  GtkGesture *click = gtk_gesture_click_new();

  self->view.selected = self->view.pointed = self->view.pointed_byte = -1;
  gtk_widget_set_focusable(widget, TRUE);
  ps_canvas_attach(GTK_DRAWING_AREA(self), ps_hex_paint, &self->view);
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
  g_signal_connect(self, "state-flags-changed", G_CALLBACK(on_focus), NULL);
  gtk_widget_add_controller(widget, motion);
  gtk_widget_add_controller(widget, keys);
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
}
