#include "config.h"

#include "app/application.h"

#include <glib/gi18n.h>

#include "app/desktop/recovery.h"
#include "app/desktop/window-state.h"
#include "app/editor/panel-editor.h"
#include "app/intake.h"
#include "app/picture/light-area.h"
#include "app/window.h"
#include "formats/design-file.h"
#include "formats/panel-store.h"
#include "model/text.h"

#define UI_PREFIX "/org/panelscope/Panelscope/ui"
#define FIRST_EXAMPLE "good-b101ew01-v0.panelscope"
#define EXIT_USAGE 2

struct _PsApplication {
  AdwApplication parent;

  const char *page; /* from --page */
  PsPanel *panel;   /* from --panel */
  gboolean present;
};

G_DEFINE_FINAL_TYPE(PsApplication, ps_application, ADW_TYPE_APPLICATION)

/* Each folder of ui/ may bring a style.css. */
static void
load_styles(void)
{
  g_auto(GStrv) folders = g_resources_enumerate_children(UI_PREFIX, 0, NULL);

  for (int i = 0; folders[i]; i++) {
    g_autofree char *path = g_build_path("/", UI_PREFIX, folders[i], "style.css", NULL);
    if (!g_resources_get_info(path, 0, NULL, NULL, NULL))
      continue;
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(provider, path);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  }
}

static void
set_shortcuts(GtkApplication *application)
{
  static const char *const shortcuts[][4] = {
    { "win.new", "<Control>n" },
    { "win.open", "<Control>o" },
    { "win.save", "<Control>s" },
    { "win.save-as", "<Control><Shift>s" },
    { "win.undo", "<Control>z" },
    { "win.redo", "<Control><Shift>z", "<Control>y" },
    { "window.close", "<Control>w" },
    { "app.quit", "<Control>q" },
    { "win.report", "<Control>r" },
    { "win.present", "F11" },
    { "win.shortcuts", "<Control>question" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++)
    gtk_application_set_accels_for_action(application, shortcuts[i][0], &shortcuts[i][1]);
  for (int p = 0; ps_page_names[p]; p++) {
    g_autofree char *action = g_strconcat("win.page::", ps_page_names[p], NULL);
    g_autofree char *keys = g_strdup_printf("<Alt>%d", p + 1);
    gtk_application_set_accels_for_action(application, action, (const char *[]){ keys, NULL });
  }
}

static void
on_quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

  for (GList *window = windows; window; window = window->next)
    gtk_window_close(window->data);
}

static void
ps_application_startup(GApplication *application)
{
  static const GActionEntry actions[] = { { "quit", on_quit } };

  G_APPLICATION_CLASS(ps_application_parent_class)->startup(application);
  g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                  application);
  set_shortcuts(GTK_APPLICATION(application));
  gtk_window_set_default_icon_name(PS_APP_ID);
  load_styles();
  ps_light_area_choose_renderer(gdk_display_get_default());
}

static PsWindow *
open_window(PsApplication *self)
{
  PsWindow *window =
      ps_window_new(GTK_APPLICATION(self), self->panel ? ps_design_new(self->panel)
                                                       : ps_example_load(FIRST_EXAMPLE, NULL));

  ps_window_state_attach(window);
  if (self->page)
    ps_window_show_page(window, self->page);
  if (self->present)
    ps_window_set_presenting(window, TRUE);
  gtk_window_present(GTK_WINDOW(window));
  return window;
}

/* Opens a window on each design that a crash left unsaved, and returns whether there was any. A
 * presentation is no time for that: the work waits for the next start. */
static gboolean
recover(PsApplication *self)
{
  gboolean any = FALSE;

  for (gboolean restored = TRUE; restored && !self->present && ps_recovery_has_orphan(); any = TRUE)
    restored = ps_recovery_attach(open_window(self), TRUE);
  return any;
}

/* The editor belongs over the newest window, once that has its design. */
static void
recover_editor(PsApplication *self)
{
  GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(self));

  if (!self->present && PS_IS_WINDOW(window))
    ps_panel_editor_recover(window, ps_window_get_session(PS_WINDOW(window)));
}

static void
ps_application_activate(GApplication *application)
{
  if (!recover(PS_APPLICATION(application)))
    ps_recovery_attach(open_window(PS_APPLICATION(application)), FALSE);
  recover_editor(PS_APPLICATION(application));
}

static void
ps_application_open(GApplication *application, GFile **files, int n_files, const char *hint)
{
  g_auto(GStrv) paths = g_new0(char *, n_files + 1);

  recover(PS_APPLICATION(application));

  PsWindow *window = open_window(PS_APPLICATION(application));
  ps_recovery_attach(window, FALSE);

  for (int i = 0; i < n_files; i++)
    paths[i] = g_file_is_native(files[i]) ? g_file_get_path(files[i]) : g_file_get_uri(files[i]);
  ps_intake_files(window, (const char *const *) paths);
  recover_editor(PS_APPLICATION(application));
}

static int
ps_application_handle_local_options(GApplication *application, GVariantDict *options)
{
  g_autoptr(GError) error = NULL;
  PsApplication *self = PS_APPLICATION(application);
  const char *page = NULL, *panel = NULL;

  if (g_variant_dict_contains(options, "version")) {
    g_print("panelscope %s\n", PS_VERSION);
    return EXIT_SUCCESS;
  }
  self->present = g_variant_dict_contains(options, "present");
  if (g_variant_dict_lookup(options, "page", "&s", &page)) {
    int index = ps_name_lookup(_("page"), page, ps_page_names, &error);
    self->page = index < 0 ? NULL : ps_page_names[index];
  }
  if (!error && g_variant_dict_lookup(options, "panel", "&s", &panel))
    self->panel = ps_panel_store_find(panel, &error);
  if (error)
    g_printerr("panelscope: %s\n", error->message);
  return error ? EXIT_USAGE : -1;
}

static void
ps_application_finalize(GObject *object)
{
  g_clear_pointer(&PS_APPLICATION(object)->panel, ps_panel_unref);
  G_OBJECT_CLASS(ps_application_parent_class)->finalize(object);
}

static void
ps_application_class_init(PsApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = ps_application_finalize;
  application_class->startup = ps_application_startup;
  application_class->activate = ps_application_activate;
  application_class->open = ps_application_open;
  application_class->handle_local_options = ps_application_handle_local_options;
}

static void
ps_application_init(PsApplication *self)
{
  static const GOptionEntry entries[] = {
    { "page", 0, 0, G_OPTION_ARG_STRING, NULL,
      N_("Start on timing, power, picture, link, edid or datasheet"), "PAGE" },
    { "panel", 0, 0, G_OPTION_ARG_STRING, NULL, N_("Start with a blank design for this panel"),
      "ID" },
    { "present", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Start in the full-screen presentation"), NULL },
    { "version", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL },
    { 0 },
  };

  g_application_add_main_option_entries(G_APPLICATION(self), entries);
  g_application_set_option_context_parameter_string(G_APPLICATION(self), "[FILE…]");
}

PsApplication *
ps_application_new(void)
{
  /* Each design has a process of its own, so one heavy capture never stalls another window. */
  return g_object_new(PS_TYPE_APPLICATION, "application-id", PS_APP_ID, "flags",
                      G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}
