/* --require, which turns a rule that was not checked into a failure. */
#pragma once

#include <glib/gi18n.h>

#include "check/finding.h"

/* The option's entry, which fills the GStrv at @lists. */
#define PS_CLI_REQUIRE_ENTRY(lists)                                                                \
  {                                                                                                \
    "require", 0, 0, G_OPTION_ARG_STRING_ARRAY, (lists),                                           \
        N_("Fail these rules, or groups of rules, if they are not measured"), "timing,…"         \
  }

/* @lists may be NULL. Fails on a name that is no rule's or group's. */
gboolean ps_cli_require_rules(GPtrArray *findings, GStrv lists, GError **error);
