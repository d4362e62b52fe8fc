#include "model/text.h"
#include "support/support.h"

static void
test_digits(void)
{
  g_assert_cmpstr(PS_NUM(61.5), ==, "61.5");
  g_assert_cmpstr(PS_NUM(59.3472), ==, "59.347");
  g_assert_cmpstr(PS_NUM(1333333), ==, "1333333");
  g_assert_cmpstr(PS_NUM(-0.0), ==, "0");
  g_assert_cmpstr(PS_EXACT(0.1 + 0.2), ==, "0.3");
  g_assert_cmpstr(PS_AMOUNT(200, "ms"), ==, "200 ms");
  g_assert_cmpstr(PS_AMOUNT(NAN, "ms"), ==, "–");
}

static void
test_numbers(void)
{
  static const char *const refused[] = { "",     "nan",   "inf",   "1e999", "3.3V",
                                         "0x10", "1,000", "1,2,3", "1.2,3" };
  double value = 0;

  g_assert_true(ps_parse_number(" 3,3 ", &value, NULL));
  g_assert_cmpfloat(value, ==, 3.3);
  g_assert_true(ps_parse_number("61.5e6", &value, NULL));
  g_assert_cmpfloat(value, ==, 61500000);
  for (gsize i = 0; i < G_N_ELEMENTS(refused); i++)
    g_assert_false(ps_parse_number(refused[i], &value, NULL));
}

static void
test_numbers_survive_text(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);

  for (int i = 0; i < 5000; i++) {
    double value = g_rand_int_range(rand, -999999999, 999999999) /
                   pow(10, g_rand_int_range(rand, 0, 12)),
           back = NAN;
    g_assert_true(ps_parse_number(PS_EXACT(value), &back, NULL));
    g_assert_cmpfloat(back, ==, value);
  }
}

static void
test_users_text(void)
{
  g_autofree char *plain = ps_text_plain("a\nb\033[31m\xff", 100);
  g_autofree char *name = ps_text_identifier("7\" */ evil(); /*", '_');

  g_assert_cmpstr(plain, ==, "a b [31m\xef\xbf\xbd");
  g_assert_cmpstr(name, ==, "lcd7_evil");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/text/digits", test_digits);
  g_test_add_func("/text/numbers", test_numbers);
  g_test_add_func("/text/numbers-survive-text", test_numbers_survive_text);
  g_test_add_func("/text/users-text", test_users_text);
  return g_test_run();
}
