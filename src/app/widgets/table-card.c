#include "app/widgets/table-card.h"

#include <string.h>

struct _PsTableCard {
  GtkBox parent;

  const char *columns;
  int n_rows;
  GtkLabel *title;
  GtkGrid *grid;
};

G_DEFINE_FINAL_TYPE(PsTableCard, ps_table_card, GTK_TYPE_BOX)

static void
ps_table_card_class_init(PsTableCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/shell/table-card.ui");
  gtk_widget_class_bind_template_child(widget_class, PsTableCard, title);
  gtk_widget_class_bind_template_child(widget_class, PsTableCard, grid);
}

static void
ps_table_card_init(PsTableCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

PsTableCard *
ps_table_card_new(const char *title, const char *columns)
{
  PsTableCard *self = g_object_new(PS_TYPE_TABLE_CARD, NULL);

  self->columns = g_intern_string(columns);
  gtk_label_set_label(self->title, title);
  return self;
}

static GtkWidget *
cell_new(const char *text, char kind)
{
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", kind == 'r' ? 1.0 : 0.0, "valign",
                   GTK_ALIGN_BASELINE, "hexpand", kind == 'w', "wrap", kind != 'r', "wrap-mode",
                   kind == 'w' ? PANGO_WRAP_WORD_CHAR : PANGO_WRAP_WORD, NULL);

  if (kind == 'r')
    gtk_widget_add_css_class(label, "numeric");
  if (kind == 'd')
    gtk_widget_add_css_class(label, "small-print");
  return label;
}

void
ps_table_card_add(PsTableCard *self, const char *style, const char *const *cells)
{
  for (int c = 0; self->columns[c]; c++) {
    if (!cells[c])
      continue;
    GtkWidget *cell = cell_new(cells[c], self->columns[c]);
    if (style)
      gtk_widget_add_css_class(cell, style);
    gtk_grid_attach(self->grid, cell, c, self->n_rows, 1, 1);
  }
  self->n_rows++;
}

GtkWidget *
ps_table_card_get_cell(PsTableCard *self, int column)
{
  return gtk_grid_get_child_at(self->grid, column, self->n_rows - 1);
}

void
ps_table_card_add_note(PsTableCard *self, const char *text)
{
  GtkWidget *note = cell_new(text, 'd');

  gtk_widget_set_margin_start(note, 12);
  gtk_label_set_wrap_mode(GTK_LABEL(note), PANGO_WRAP_WORD_CHAR);
  gtk_label_set_max_width_chars(GTK_LABEL(note), 10); /* it fills the card, and never widens it */
  gtk_grid_attach(self->grid, note, 0, self->n_rows++, (int) strlen(self->columns), 1);
}

void
ps_table_card_place(PsTableCard *self, GtkBox *box, int n_headings)
{
  if (self->n_rows > n_headings)
    gtk_box_append(box, GTK_WIDGET(self));
  else
    g_object_unref(g_object_ref_sink(self));
}

void
ps_box_clear(GtkBox *box)
{
  for (GtkWidget *child = NULL; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
    gtk_box_remove(box, child);
}
