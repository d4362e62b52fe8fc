/* Reads a report back, with tools that had no part in writing it. Names are in the scratch folder.
 */
#pragma once

#include "support/support.h"

/* "r.pdf" and "r.html", up to a NULL. */
extern const char *const report_names[];

/* Whether poppler's tools are installed; where they are not the test is marked as skipped. */
gboolean report_can_read(void);

/* All the text of a PDF or HTML report, or of what comes before "All rules" (on paper, page 1).
 * HTML must be well-formed, and hold no element, attribute or address that could load or run
 * anything. White space is left out, since lines break anywhere. */
char *report_text(const char *name);
char *report_first_page(const char *name);

/* Whether such a @text has @part in it, white space aside. */
gboolean report_says(const char *text, const char *part);

/* What sha256sum makes of a file. */
char *report_sha256(const char *name);

/* Runs a shell command in which $cli is panelscope-cli. */
TestRun *report_shell(const char *command);

#define assert_says(text, part)                                                                    \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (!report_says(text, part))                                                                  \
      g_error("%s: “%s” is not in “%s”", G_STRLOC, part, text);                                    \
  }                                                                                                \
  G_STMT_END
