/* A GError means "could not do it". "Did it, and the design is wrong" is a finding instead. */
#pragma once

#include <glib.h>

#define PS_ERROR (ps_error_quark())

typedef enum {
  PS_ERROR_INVALID,     /* the input is malformed or out of range */
  PS_ERROR_AMBIGUOUS,   /* the input can be read in more than one way */
  PS_ERROR_TOO_LARGE,   /* a stated size or nesting limit is exceeded */
  PS_ERROR_UNSUPPORTED, /* the input is sound, but this version or machine cannot handle it */
} PsError;

GQuark ps_error_quark(void);

/* Sets a PS_ERROR_INVALID and returns FALSE, so that a parser can `return ps_fail(...)`. */
#define ps_fail(error, ...) (g_set_error(error, PS_ERROR, PS_ERROR_INVALID, __VA_ARGS__), FALSE)

/* The same with another code. */
#define ps_fail_as(error, code, ...) (g_set_error(error, PS_ERROR, code, __VA_ARGS__), FALSE)
