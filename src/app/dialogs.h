/* The dialogs whose API later GTK and libadwaita versions replace, kept in one place. */
#pragma once

#include <adwaita.h>

/* Called with a local path, only if the user picks a file. */
typedef void (*PsFileFunc)(GtkWidget *widget, const char *path);
typedef void (*PsFilesFunc)(GtkWidget *widget, const char *const *paths);

/* @widget is any widget in the parent window, and is passed to @chosen. @patterns is such as
 * "*.png;*.jpg", or NULL for any file. */
void ps_dialog_open(GtkWidget *widget, const char *title, const char *patterns, PsFileFunc chosen);
void ps_dialog_open_many(GtkWidget *widget, const char *title, PsFilesFunc chosen);
void
ps_dialog_save(GtkWidget *widget, const char *title, const char *suggested_name, PsFileFunc chosen);

/* Shows @error's message, as plain text, under @heading. */
void ps_dialog_error(GtkWidget *widget, const char *heading, const GError *error);

typedef void (*PsUnsavedFunc)(GtkWidget *widget, gboolean save);

/* Asks whether to save or discard changes. @answered is not called on Cancel. */
void ps_dialog_unsaved(GtkWidget *widget, const char *name, PsUnsavedFunc answered);
