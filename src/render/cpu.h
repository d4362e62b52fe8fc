/* Which code the CPU runs, and on how many threads. Two environment variables set the defaults:
 * PANELSCOPE_CPU (plain, portable or avx2) and PANELSCOPE_THREADS. */
#pragma once

#include <glib.h>

#define PS_CPU_MAX_THREADS 64

typedef enum {
  PS_CPU_PLAIN,    /* a pixel at a time, with no short cuts: the reference */
  PS_CPU_PORTABLE, /* the vectors that every processor of this kind has: SSE2, NEON */
  PS_CPU_AVX2,
} PsCpuPath;

extern const char *const ps_cpu_path_names[];

typedef struct {
  PsCpuPath path;
  int threads;
} PsCpu;

PsCpu ps_cpu_get(void);

/* A path that this processor lacks gives way to the best that it has. Call it between pictures. */
void ps_cpu_set(PsCpu cpu);

/* Calls @work once for each index below @count, in any order and on any thread, and waits. */
void ps_cpu_share(int count, void (*work)(gpointer data, int index), gpointer data);
