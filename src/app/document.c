#include "app/document.h"

#include <glib/gi18n.h>

#include "app/desktop/recent.h"
#include "app/dialogs.h"
#include "app/intake.h"
#include "app/widgets/menus.h"
#include "check/check.h"
#include "check/typical.h"
#include "formats/design-file.h"
#include "model/text.h"

#define PENDING "ps-document-pending"

/* What is to replace the document once its changes are dealt with. */
typedef struct {
  PsDesign *design; /* NULL: close the window */
  char *path;
} Pending;

static void
pending_free(gpointer data)
{
  Pending *pending = data;

  ps_design_free(pending->design);
  g_free(pending->path);
  g_free(pending);
}

static PsSession *
session_of(GtkWidget *window)
{
  return ps_window_get_session(PS_WINDOW(window));
}

char *
ps_document_name(PsSession *session)
{
  const char *path = ps_session_get_path(session), *name = ps_session_get_design(session)->name;

  return path ? g_filename_display_basename(path)
              : ps_text_plain(name ? name : _("New design"), 80);
}

static void
carry_on(GtkWidget *window)
{
  Pending *pending = g_object_steal_data(G_OBJECT(window), PENDING);

  if (!pending)
    return;
  if (!pending->design) {
    gtk_window_destroy(GTK_WINDOW(window));
  } else {
    PsSession *session = session_of(window);
    ps_session_replace(session, g_steal_pointer(&pending->design), pending->path);

    if (pending->path)
      ps_recent_add(pending->path);

    /* An example is there to show its fault. */
    const GPtrArray *findings = ps_session_get_findings(session);
    for (guint i = 0; !pending->path && i < findings->len; i++)
      if (ps_findings_at(findings, i)->status == PS_STATUS_FAIL) {
        ps_session_focus_finding(session, findings->pdata[i]);
        break;
      }
  }
  pending_free(pending);
}

static void
save_to(GtkWidget *window, const char *path)
{
  g_autoptr(GError) error = NULL;

  if (!ps_session_save(session_of(window), path, &error)) {
    ps_dialog_error(window, _("Could Not Save"), error);
    return;
  }
  ps_recent_add(ps_session_get_path(session_of(window)));
  carry_on(window);
}

static void
save(GtkWidget *window, gboolean ask_for_name)
{
  PsSession *session = session_of(window);
  const PsDesign *design = ps_session_get_design(session);
  const char *path = ps_session_get_path(session);

  if (path && !ask_for_name) {
    save_to(window, path);
    return;
  }
  g_autofree char *stem = ps_text_identifier(design->name ? design->name : design->panel->id, '-');
  g_autofree char *name =
      path ? g_filename_display_basename(path) : g_strconcat(stem, ".panelscope", NULL);
  ps_dialog_save(window, _("Save Design"), name, save_to);
}

static void
on_unsaved_answered(GtkWidget *window, gboolean keep)
{
  if (keep)
    save(window, FALSE);
  else
    carry_on(window);
}

/* Takes @design. */
static void
replace_document(GtkWidget *window, PsDesign *design, const char *path)
{
  g_autofree char *name = ps_document_name(session_of(window));

  g_object_set_data_full(G_OBJECT(window), PENDING,
                         g_memdup2(&(Pending){ design, g_strdup(path) }, sizeof(Pending)),
                         pending_free);
  if (ps_session_is_modified(session_of(window)))
    ps_dialog_unsaved(window, name, on_unsaved_answered);
  else
    carry_on(window);
}

void
ps_document_open(PsWindow *window, const char *path)
{
  g_autoptr(GError) error = NULL;
  PsDesign *design = ps_design_load(path, &error);

  if (design)
    replace_document(GTK_WIDGET(window), design, path);
  else
    ps_dialog_error(GTK_WIDGET(window), _("Could Not Open"), error);
}

void
ps_document_close(PsWindow *window)
{
  replace_document(GTK_WIDGET(window), NULL, NULL);
}

static void
on_new(GtkWidget *window, const char *action, GVariant *parameter)
{
  const PsDesign *design = ps_session_get_design(session_of(window));

  replace_document(window,
                   g_str_equal(action, "win.new")
                       ? ps_design_typical(design->panel, design->variant)
                       : ps_design_new(design->panel),
                   NULL);
}

static void
on_open(GtkWidget *window, const char *action, GVariant *parameter)
{
  ps_dialog_open_many(window, _("Open"), (PsFilesFunc) ps_intake_files);
}

static void
on_recent(GtkWidget *window, const char *action, GVariant *uri)
{
  g_autofree char *path = g_filename_from_uri(g_variant_get_string(uri, NULL), NULL, NULL);

  if (path)
    ps_document_open(PS_WINDOW(window), path);
}

static void
on_example(GtkWidget *window, const char *action, GVariant *parameter)
{
  PsDesign *design = ps_example_load(g_variant_get_string(parameter, NULL), NULL);

  if (design)
    replace_document(window, design, NULL);
}

static void
on_save(GtkWidget *window, const char *action, GVariant *parameter)
{
  /* Whatever a cancelled question left waiting must not follow this save. */
  g_object_set_data(G_OBJECT(window), PENDING, NULL);
  save(window, g_str_equal(action, "win.save-as"));
}

void
ps_document_install_actions(GtkWidgetClass *window_class)
{
  gtk_widget_class_install_action(window_class, "win.new", NULL, on_new);
  gtk_widget_class_install_action(window_class, "win.new-blank", NULL, on_new);
  gtk_widget_class_install_action(window_class, "win.open", NULL, on_open);
  gtk_widget_class_install_action(window_class, "win.open-recent", "s", on_recent);
  gtk_widget_class_install_action(window_class, "win.example", "s", on_example);
  gtk_widget_class_install_action(window_class, "win.save", NULL, on_save);
  gtk_widget_class_install_action(window_class, "win.save-as", NULL, on_save);
}

GMenuModel *
ps_document_examples_menu(void)
{
  GMenu *menu = g_menu_new();
  g_autoptr(GMenu) passing = g_menu_new();
  g_autoptr(GMenu) faulty = g_menu_new();
  g_auto(GStrv) names = ps_example_names();

  for (int i = 0; names[i]; i++) {
    g_autoptr(PsDesign) design = ps_example_load(names[i], NULL);
    g_autoptr(GPtrArray) findings = ps_check(design);
    ps_menu_add(ps_findings_verdict(findings) == PS_STATUS_PASS ? passing : faulty, _(design->name),
                "win.example", names[i]);
  }
  g_menu_append_section(menu, _("Boards That Pass"), G_MENU_MODEL(passing));
  g_menu_append_section(menu, _("Faults From the Field"), G_MENU_MODEL(faulty));
  return G_MENU_MODEL(menu);
}
