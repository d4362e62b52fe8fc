#include "app/desktop/recovery.h"

#include <glib/gi18n.h>

#include "app/desktop/safe-copy.h"
#include "formats/design-file.h"

#define SUFFIX ".panelscope"

static gboolean
write_design(gpointer session, const char *path, GError **error)
{
  return ps_design_save(ps_session_get_design(session), path, error);
}

static void
on_changed(PsSafeCopy *copy)
{
  const char *path = ps_session_get_path(copy->session);
  g_autofree char *home = path ? g_canonicalize_filename(path, NULL) : NULL;

  if (ps_session_is_modified(copy->session))
    ps_safe_copy_schedule(copy, home);
  else
    ps_safe_copy_discard(copy);
}

/* A window is only destroyed once its work is saved or given up. */
static void
on_closed(PsSafeCopy *copy, GtkWidget *window)
{
  g_signal_handlers_disconnect_by_data(window, copy);
  g_signal_handlers_disconnect_by_data(copy->session, copy);
  ps_safe_copy_discard(copy);
  g_object_unref(copy->session);
  g_free(copy);
}

static gboolean
restore(PsSafeCopy *copy, PsWindow *window)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *home = ps_safe_copy_read_home(copy);
  PsDesign *design = ps_design_load(copy->path, &error);

  if (!design) {
    ps_safe_copy_set_aside(copy, GTK_WIDGET(window), error);
    return FALSE;
  }
  ps_session_restore(copy->session, design, home);
  ps_session_message(copy->session, _("Your unsaved work is restored."));
  return TRUE;
}

gboolean
ps_recovery_attach(PsWindow *window, gboolean adopt)
{
  PsSession *session = g_object_ref(ps_window_get_session(window));
  PsSafeCopy *copy = g_new(PsSafeCopy, 1);

  *copy = (PsSafeCopy){ SUFFIX, write_design, session, session };
  gboolean restored = adopt && ps_safe_copy_adopt(copy) && restore(copy, window);
  g_signal_connect_swapped(session, "changed", G_CALLBACK(on_changed), copy);
  g_signal_connect_swapped(window, "unrealize", G_CALLBACK(on_closed), copy);
  return restored;
}

gboolean
ps_recovery_has_orphan(void)
{
  return ps_safe_copy_has_orphan(SUFFIX);
}
