/* Drives the real window. Any GLib warning fails the test. */
#pragma once

#include <adwaita.h>

#include "app/session.h"
#include "support/support.h"

/* In place of test_init(). */
void test_window_init(int *argc, char ***argv);

/* Shows a window of 1366×768 on @design, which it takes, at @page. End with test_window_close(). */
GtkWidget *test_window_open(PsDesign *design, const char *page);
void test_window_close(GtkWidget *window);
PsSession *test_window_session(GtkWidget *window);

/* Runs the main loop until it is idle, or for a while. */
void test_settle(void);
void test_wait(guint milliseconds);

/* The descendant with that template id or widget name. Key rows are named by their design key. */
gpointer test_find(GtkWidget *root, const char *id);

/* The first descendant of that type. */
gpointer test_find_type(GtkWidget *root, GType type);

/* Whether a mapped label under @root has @text in it. */
gboolean test_shows(GtkWidget *root, const char *text);

/* The visible window of that type, which must exist. */
gpointer test_find_window(GType type);

/* Waits until @widget has been laid out and drawn as it is now. */
void test_await_frame(GtkWidget *widget);

/* How many files in the folder of unsaved work end with @suffix. */
guint test_count_unsaved(const char *suffix);
