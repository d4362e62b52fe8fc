#pragma once

#include <glib.h>

/* A zero-filling array that calls @clear, if given, on each element that leaves it. */
static inline GArray *
ps_array_new(guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new(FALSE, TRUE, element_size);

  g_array_set_clear_func(array, clear);
  return array;
}

/* Appends a zeroed element. The pointer lasts until @array next changes size. */
static inline gpointer
ps_array_add(GArray *array)
{
  g_array_set_size(array, array->len + 1);
  return array->data + (gsize) (array->len - 1) * g_array_get_element_size(array);
}

/* A GCopyFunc for strings. */
static inline gpointer
ps_copy_string(gconstpointer text, gpointer unused)
{
  return g_strdup(text);
}

/* A qsort() comparison of doubles. */
static inline int
ps_compare_doubles(const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}
