#include "render/cpu.h"

#include "render/kernels.h"

#define DEFAULT_MOST_THREADS 8 /* beyond this the memory is the limit */

const char *const ps_cpu_path_names[] = { "plain", "portable", "avx2", NULL };

static PsCpu
within_means(PsCpu cpu)
{
  PsCpuPath best = PS_CPU_PORTABLE;

#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    best = PS_CPU_AVX2;
#endif
  return (PsCpu){ MIN(cpu.path, best), CLAMP(cpu.threads, 1, PS_CPU_MAX_THREADS) };
}

static gpointer
read_environment(gpointer data)
{
  static PsCpu cpu = { PS_CPU_AVX2 };
  const char *threads = g_getenv("PANELSCOPE_THREADS");
  gint64 count = MIN(g_get_num_processors(), DEFAULT_MOST_THREADS);

  for (int path = 0; ps_cpu_path_names[path]; path++)
    if (g_strcmp0(g_getenv("PANELSCOPE_CPU"), ps_cpu_path_names[path]) == 0)
      cpu.path = (PsCpuPath) path;
  if (threads)
    g_ascii_string_to_signed(threads, 10, 1, PS_CPU_MAX_THREADS, &count, NULL);
  cpu = within_means((PsCpu){ cpu.path, MAX((int) count, 1) });
  return &cpu;
}

static PsCpu *
settings(void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once(&once, read_environment, NULL);
}

PsCpu
ps_cpu_get(void)
{
  return *settings();
}

void
ps_cpu_set(PsCpu cpu)
{
  *settings() = within_means(cpu);
}

const PsKernels *
ps_kernels_get(void)
{
#ifdef __x86_64__
  if (settings()->path == PS_CPU_AVX2)
    return &ps_kernels_avx2;
#endif
  return settings()->path == PS_CPU_PLAIN ? &ps_kernels_plain : &ps_kernels_portable;
}

/* Counted by reference, so that the caller need not wait for a thread that wakes too late to help.
 */
typedef struct {
  void (*work)(gpointer data, int index);
  gpointer data;
  int count, next, done;
} Batch;

static GMutex batch_lock;
static GCond batch_finished;

static void
take_work(Batch *batch)
{
  int done = 0;

  for (int index; (index = g_atomic_int_add(&batch->next, 1)) < batch->count; done++)
    batch->work(batch->data, index);
  g_mutex_lock(&batch_lock);
  batch->done += done;
  g_cond_broadcast(&batch_finished);
  g_mutex_unlock(&batch_lock);
}

static void
help(gpointer batch, gpointer data)
{
  take_work(batch);
  g_atomic_rc_box_release(batch);
}

static gpointer
create_pool(gpointer data)
{
  return g_thread_pool_new(help, NULL, PS_CPU_MAX_THREADS, FALSE, NULL);
}

void
ps_cpu_share(int count, void (*work)(gpointer data, int index), gpointer data)
{
  static GOnce pool = G_ONCE_INIT;
  Batch *batch = g_atomic_rc_box_new(Batch);

  *batch = (Batch){ work, data, count };
  for (int i = 1; i < MIN(settings()->threads, count); i++)
    g_thread_pool_push(g_once(&pool, create_pool, NULL), g_atomic_rc_box_acquire(batch), NULL);
  take_work(batch);
  g_mutex_lock(&batch_lock);
  while (batch->done < count)
    g_cond_wait(&batch_finished, &batch_lock);
  g_mutex_unlock(&batch_lock);
  g_atomic_rc_box_release(batch);
}
