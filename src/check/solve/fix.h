/* The smallest change to a design that clears a finding with some margin. */
#pragma once

#include "check/finding.h"
#include "model/design.h"

/* Whether @finding is a problem in the design itself. What was measured is fixed on the bench. */
gboolean ps_finding_is_fixable(const PsFinding *finding);

/* A changed copy of @design on which @finding's rule passes and no other has become a problem, or
 * NULL where there is none to be had. */
PsDesign *ps_fix(const PsDesign *design, const PsFinding *finding);

/* Private to this folder: the ways to change a sequence, mildest first. Each returns FALSE when it
 * changes nothing. */
typedef gboolean (*PsRemedy)(PsDesign *design, const PsFinding *finding);
gboolean ps_remedy_move_edge(PsDesign *design, const PsFinding *finding);
gboolean ps_remedy_move_rest(PsDesign *design, const PsFinding *finding);
gboolean ps_remedy_push_edges(PsDesign *design, const PsFinding *finding);
