/* Findings as text, JSON and JUnit XML. */
#pragma once

#include "check/finding.h"
#include "cli/cli.h"

/* Failures and warnings, or every rule with @all, then the verdict. */
void ps_cli_print_findings(const PsDesign *design, const GPtrArray *findings, gboolean all);

/* Adds "verdict", "counts" and "findings" to the open object. */
void ps_cli_json_findings(PsJsonWriter *writer, const GPtrArray *findings);

/* With @strict a warning is a failed test case. */
void ps_cli_print_junit(const PsDesign *design, const GPtrArray *findings, gboolean strict);

/* One test case in error, so that a job that could not run shows why. */
void ps_cli_print_junit_error(const GError *error);

int ps_cli_exit_status(const GPtrArray *findings, gboolean strict);

/* The SGR code for ps_table_add(). */
const char *ps_cli_status_colour(PsStatus status);
