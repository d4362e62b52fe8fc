/* The window's file handling: new, open, examples, save, and the question before unsaved work is
 * lost. */
#pragma once

#include "app/window.h"

/* Installs the actions win.new, win.new-blank, win.open, win.open-recent, win.example, win.save and
 * win.save-as.
 */
void ps_document_install_actions(GtkWidgetClass *window_class);

/* The file's name, else the design's. */
char *ps_document_name(PsSession *session);

/* Opens @path, asking first about unsaved work and showing any error. */
void ps_document_open(PsWindow *window, const char *path);

/* Closes @window once its unsaved work is saved or discarded. */
void ps_document_close(PsWindow *window);

/* Sections of passing and faulty examples. */
GMenuModel *ps_document_examples_menu(void);
