/* The verdict rules: a value against everything that a datasheet says about it. */
#pragma once

#include "check/finding.h"

/* How far a value may lie from a typical one where the datasheet gives no range. */
#define PS_TYPICAL_TOLERANCE 0.02

typedef enum {
  PS_CAUSE_NONE,
  PS_CAUSE_LIMIT,
  PS_CAUSE_ABSOLUTE,
  PS_CAUSE_SOFT,     /* the broken limit is borrowed or merely recommended */
  PS_CAUSE_DISPUTED, /* another statement of the same limit allows it */
  PS_CAUSE_TYPICAL,  /* there is only a typical value, and this is not near it */
  PS_CAUSE_VARIANT,  /* it depends on the variant, which is not known */
  PS_CAUSE_PWM,      /* it depends on the PWM frequency, which is not known */
} PsCause;

typedef struct {
  PsStatus status;
  PsCause cause;
  gboolean too_high;
  double value; /* the end of the judged span that has the least margin */
  double margin;
  PsRange range;
  const PsLimit *limit; /* the statement that decided, or NULL */
  const PsLimit *other; /* the one that disputes it, or NULL */
} PsJudgement;

/* Judges every value from @low to @high; one of them may be unknown. Where @variant (NULL) or
 * @pwm_hz (NAN) is not known and matters, every case is tried. */
PsJudgement
ps_judge(const GArray *limits, const char *variant, double pwm_hz, double low, double high);

/* Copies the status and figures into @finding. */
void ps_judgement_apply(const PsJudgement *judgement, PsFinding *finding);

/* Adds the sentences that give value against limit, and why that is a warning where it is one. */
void ps_judgement_explain(const PsJudgement *judgement, PsFinding *finding);

/* The limit that was broken, and a round value a little inside it. */
double ps_judgement_bound(const PsJudgement *judgement);
double ps_judgement_target(const PsJudgement *judgement);
