/* The rule families that ps_check() runs, and what they share. Private to src/check. */
#pragma once

#include "check/judge.h"
#include "model/design.h"

void ps_rules_timing(const PsDesign *design, GPtrArray *findings);
void ps_rules_source(const PsDesign *design, GPtrArray *findings);
void ps_rules_edid(const PsDesign *design, GPtrArray *findings);
void ps_rules_measured(const PsDesign *design, GPtrArray *findings); /* revises the others */
void ps_rules_link(const PsDesign *design, GPtrArray *findings);
void ps_rules_power(const PsDesign *design, GPtrArray *findings);
void ps_rules_intervals(const PsDesign *design, const PsTrace *trace, GPtrArray *findings);
void ps_rules_idle(const PsDesign *design, const PsTrace *trace, GPtrArray *findings);

/* A rule that holds one value against one of the panel's quantities. */
typedef struct {
  const char *id;
  PsQuantity quantity;
  const char *key;              /* the design key behind the value */
  const char *if_low, *if_high; /* what the user would see; not yet translated; may be NULL */
} PsRule;

/* Judges @low to @high, and adds the finding with its message and a plain fix. */
PsFinding *ps_rule_run(
    const PsRule *rule, const PsDesign *design, double low, double high, GPtrArray *findings);

/* Runs each of @rules on the value of its own key. */
void
ps_rules_run_keys(const PsRule *rules, gsize count, const PsDesign *design, GPtrArray *findings);
