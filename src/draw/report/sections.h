/* The parts of the report, in their order. Each appends to the document. */
#pragma once

#include "draw/report/document.h"
#include "draw/report/sources.h"

/* What a report is about. It outlives the document, whose figures refer to it. */
typedef struct {
  const PsDesign *design;
  const GPtrArray *findings;
  const PsSources *sources;
} PsSubject;

void ps_report_summary(PsDoc *doc, const PsSubject *subject);
void ps_report_rules(PsDoc *doc, const PsSubject *subject);
void ps_report_sequence(PsDoc *doc, const PsSubject *subject);
void ps_report_timing(PsDoc *doc, const PsSubject *subject);
void ps_report_lane_map(PsDoc *doc, const PsSubject *subject);
void ps_report_edid(PsDoc *doc, const PsSubject *subject);
void ps_report_assumptions(PsDoc *doc, const PsSubject *subject);
void ps_report_inputs(PsDoc *doc, const PsSubject *subject);

/* The design's name, else its file's, else the panel's, cut to @max_chars. */
char *ps_report_name(const PsSubject *subject, gsize max_chars);

/* The verdict in one line, which always counts what was not checked. */
char *ps_report_headline(const GPtrArray *findings);

/* A finding's title as a row or a caption has room for. */
char *ps_report_title(const PsFinding *finding);

/* Whether a limit that is not the datasheet's own word decided @finding. */
gboolean ps_report_is_inferred(const PsFinding *finding);

/* Whether @take was read from its files, and not from a design that keeps only its edges. */
gboolean ps_report_has_samples(const PsTake *take);

/* Gives @row the status, the message and the fix of @finding. */
void ps_report_explain(PsRow *row, const PsFinding *finding);
