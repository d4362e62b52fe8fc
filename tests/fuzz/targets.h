/* What is done with arbitrary bytes, by the fuzzer and by the test that replays its finds. */
#pragma once

#include <glib.h>

typedef struct {
  const char *name; /* also that of its folders under seeds/ and found/ */
  /* Aborts where a promise is broken. Returns whether the reader took @input. */
  gboolean (*run)(GBytes *input);
} FuzzTarget;

/* Ends with an entry that has no name. */
extern const FuzzTarget fuzz_targets[];
