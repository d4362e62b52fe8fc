#pragma once

#include "cli/cli.h"
#include "draw/report/sources.h"

/* Like ps_cli_parse_design(). Unless @sources is NULL, it also takes each file's SHA-256 and
 * records in @sources where the design came from. */
PsDesign *ps_cli_parse_design_and_sources(GOptionContext *context,
                                          const GOptionEntry *entries,
                                          GStrv *args,
                                          PsSources *sources,
                                          GError **error);
