/* Rows for an AdwPreferencesGroup, bound both ways to the session's design. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

/* Edits the design key @path (see ps_keys) as it is typed. With a @rule, a finding's id, it also
 * shows that finding's min/typ/max gauge and takes the focus when the finding is clicked. */
GtkWidget *ps_key_row_new(PsSession *session, const char *path, const char *rule);

/* The value and gauge of a finding that is computed from several keys. */
GtkWidget *ps_rule_row_new(PsSession *session, const char *rule);

/* Groups that choose the panel's variant and set its straps. They hide where it has none. */
GtkWidget *ps_variant_group_new(PsSession *session);
GtkWidget *ps_straps_group_new(PsSession *session);

/* Picks the value of a key that has a few: a flag, "link.format", "variant" or "straps.PIN". */
GtkWidget *ps_choice_row_new(PsSession *session, const char *path);

/* A key, a rule, or both. */
typedef struct {
  const char *path, *rule;
} PsRowSpec;

/* Adds a row for each of @specs, up to an empty one. */
void ps_add_rows(AdwPreferencesGroup *group, PsSession *session, const PsRowSpec *specs);
