/* Fields that edit a draft panel in place. A field points into the draft, so whatever adds or
 * removes an element is a step, after which the form is built anew. */
#pragma once

#include <adwaita.h>

#include "model/panel.h"

typedef struct {
  PsPanel *draft;
  GtkWidget *owner;
  void (*changed)(GtkWidget *owner);
  void (*restructured)(GtkWidget *owner);
} PsForm;

/* In each, @label is the accessible name. An empty field is NAN or NULL. A number that cannot be
 * read leaves @value alone, and marks its field. */
GtkWidget *ps_form_number(const PsForm *form, double *value, const char *label);
GtkWidget *ps_form_text(const PsForm *form, char **value, const char *label);
GtkWidget *ps_form_flag(const PsForm *form, gboolean *value, const char *label);

/* @choices ends with NULL; the first of them stands for @first. */
GtkWidget *ps_form_choice(
    const PsForm *form, int *value, int first, const char *const *choices, const char *label);

/* The same for a value that is no plain number: @store gets @target and the chosen index. */
typedef void (*PsFormStore)(PsPanel *draft, gpointer target, guint index);
GtkWidget *ps_form_pick(const PsForm *form,
                        PsFormStore store,
                        gpointer target,
                        guint selected,
                        const char *const *choices,
                        const char *label);

/* A button that calls @step with @target and @index. Without @icon it shows @label. */
GtkWidget *ps_form_step(const PsForm *form,
                        PsFormStore step,
                        gpointer target,
                        guint index,
                        const char *icon,
                        const char *label);

/* A step that removes element @index of @array. */
GtkWidget *ps_form_remove(const PsForm *form, GArray *array, guint index, const char *label);

/* The first field under @root whose text is no number, or NULL. Its tooltip says why. */
GtkWidget *ps_form_find_error(GtkWidget *root);

/* Appends a card to @sheet, and returns the grid in it. @title and @hint may be NULL. */
GtkGrid *ps_form_card(GtkBox *sheet, const char *title, const char *hint);

/* The first row of @grid that holds nothing. */
int ps_form_next_row(GtkGrid *grid);

GtkWidget *ps_form_label(const char *text, const char *style);

/* Appends a row of one @field, after @label if that is not NULL. */
void ps_form_add(GtkGrid *grid, const char *label, GtkWidget *field);

/* The same with the field made on the spot. */
void ps_form_add_number(GtkGrid *grid, const PsForm *form, double *value, const char *label);
void ps_form_add_text(GtkGrid *grid, const PsForm *form, char **value, const char *label);
