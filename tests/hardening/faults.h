/* Ways to make writing fail. */
#pragma once

#include <glib.h>

/* From now on, permissions bind this thread and its children even where they run as root. */
void test_obey_permissions(void);

/* Writing a file past @bytes then fails, as it does on a full disk, or raises SIGXFSZ where that is
 * not ignored. A negative number lifts the limit. */
void test_limit_file_size(gssize bytes);

/* The scratch folder @folder holds nothing but the file @name, with @contents in it. */
void assert_only_file(const char *folder, const char *name, const char *contents);
