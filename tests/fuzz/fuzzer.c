/* The libFuzzer program. PS_FUZZ_TARGET names the target; build-aux/fuzz sets it. */
#include <signal.h>
#include <stdint.h>
#include <string.h>

#include "fuzz/targets.h"

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

static const FuzzTarget *target = fuzz_targets;

static void
on_trap(int number)
{
  abort();
}

int
LLVMFuzzerInitialize(int *argc G_GNUC_UNUSED,
                     char ***argv) // NOLINT(readability-non-const-parameter)
{
  while (target->name && g_strcmp0(target->name, g_getenv("PS_FUZZ_TARGET")) != 0)
    target++;
  if (!target->name)
    g_error("PS_FUZZ_TARGET names no target");
  g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  /* GLib ends with a trap, at which libFuzzer would not keep the input. */
  (void) signal(SIGTRAP, on_trap);
  return 0;
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GBytes) input = g_bytes_new(data, size);

  target->run(input);
  return 0;
}

static gboolean
is_in_number(char c)
{
  return g_ascii_isdigit(c) || c == '.' || c == '-';
}

/* Replaces the first number from @at on. */
static void
replace_number(GString *text, gsize at, guint choice)
{
  static const char *const numbers[] = {
    "0",     "1",      "-1",         "2",          "0.5",
    "255",   "8192",   "65535",      "65536",      "1e9",
    "-1e9",  "1e12",   "1e-9",       "1e-300",     "1e38",
    "1e308", "-1e308", "2147483648", "4294967295", "9223372036854775807",
  };

  while (at < text->len && !g_ascii_isdigit(text->str[at]))
    at++;
  gsize end = at;
  while (at > 0 && is_in_number(text->str[at - 1]))
    at--;
  while (is_in_number(text->str[end]))
    end++;
  g_string_erase(text, (gssize) at, (gssize) (end - at));
  g_string_insert(text, (gssize) at, numbers[choice % G_N_ELEMENTS(numbers)]);
}

static void
repeat_or_drop_line(GString *text, gsize at, gboolean repeat)
{
  while (at > 0 && text->str[at - 1] != '\n')
    at--;
  gssize length = (gssize) MIN(strcspn(text->str + at, "\n") + 1, text->len - at);
  if (repeat)
    g_string_insert_len(text, (gssize) at, text->str + at, length);
  else
    g_string_erase(text, (gssize) at, length);
}

/* Changed bytes seldom leave text well-formed, so half of the changes to text are to a whole number
 * or line. Those reach the code behind the parser. */
size_t
LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed)
{
  if (size == 0 || seed % 2 || memchr(data, 0, size))
    return LLVMFuzzerMutate(data, size, room);

  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(GString) text = g_string_new_len((const char *) data, (gssize) size);
  gsize at = g_rand_int(random) % size;
  if (g_rand_int_range(random, 0, 3))
    replace_number(text, at, g_rand_int(random));
  else
    repeat_or_drop_line(text, at, g_rand_boolean(random));
  size = MIN(text->len, room);
  memcpy(data, text->str, size);
  return size;
}
