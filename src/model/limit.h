/* One statement that a datasheet makes about a quantity. A quantity can have several: an
 * operating range and an absolute maximum, one per variant, or two that contradict each other. */
#pragma once

#include <glib.h>

typedef enum {
  PS_BASIS_DATASHEET,
  PS_BASIS_DERIVED,       /* computed from other statements */
  PS_BASIS_RECONSTRUCTED, /* the limits are stated, the edges that they apply to are inferred */
  PS_BASIS_BORROWED,      /* taken from a sibling panel */
} PsBasis;

extern const char *const ps_basis_names[];
const char *ps_basis_label(PsBasis basis);

typedef enum {
  PS_LIMIT_OPERATING,
  PS_LIMIT_RECOMMENDED,
  PS_LIMIT_ABSOLUTE,
} PsLimitKind;

extern const char *const ps_limit_kind_names[];

/* When a statement holds. Unknown bounds and a NULL variant do not restrict it. */
typedef struct {
  char *variant;
  double pwm_from_hz, pwm_to_hz; /* inclusive */
  double pwm_below_hz;           /* exclusive */
} PsCondition;

typedef struct {
  double min, typ, max;
  gboolean min_exclusive, max_exclusive;
  PsLimitKind kind;
  PsBasis basis;
  PsCondition when;
  char *source; /* the datasheet's section */
  char *note;
} PsLimit;

/* An empty array of PsLimit that owns its strings. */
GArray *ps_limits_new(void);
GArray *ps_limits_copy(const GArray *limits);

/* Appends a statement with no figures. The pointer lasts until @limits next changes size. */
PsLimit *ps_limits_add(GArray *limits);

#define ps_limits_at(limits, i) (&g_array_index(limits, PsLimit, i))

/* Whether @limit can hold for @variant (NULL: any) at @pwm_hz (NAN: any). */
gboolean ps_limit_applies(const PsLimit *limit, const char *variant, double pwm_hz);

/* Breaking a borrowed or merely recommended limit is a warning. */
gboolean ps_limit_is_soft(const PsLimit *limit);

typedef struct {
  double min, typ, max;
  gboolean min_exclusive, max_exclusive;
} PsRange;

/* The window that satisfies every statement which can hold, and the first typical value. */
PsRange ps_limits_range(const GArray *limits, const char *variant, double pwm_hz);

/* "3–3.6 V", "≥ 200 ms", "typ. 60 Hz", or a dash. */
char *ps_range_describe(const PsRange *range, const char *unit);

/* "type-i", "PWM < 500 Hz"; empty where there is no condition. */
char *ps_condition_describe(const PsCondition *when);
