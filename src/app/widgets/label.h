#pragma once

#include <gtk/gtk.h>

/* Shows @text, or hides @label where that is NULL. */
static inline void
ps_label_show(GtkLabel *label, const char *text)
{
  gtk_label_set_text(label, text ? text : "");
  gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}
