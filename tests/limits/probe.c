#include "limits/probe.h"

#include "model/design-keys.h"

void
probe_assert_status(const PsFinding *finding, PsStatus status)
{
  if (finding->status != status)
    g_error("%s at %g is %s, not %s: %s", finding->id, finding->value,
            ps_status_names[finding->status], ps_status_names[status], finding->message);
}

void
probe_assert_figure(const PsFinding *finding, double actual, double expected)
{
  if (isnan(expected) ? !isnan(actual) : !(fabs(actual - expected) < 1e-6))
    g_error("%s has %.10g for %.10g: %s", finding->id, actual, expected, finding->message);
}

static void
probe_point(const Expected *expected, const PsFinding *finding, double value, double margin)
{
  gboolean broken = margin < 0 || (margin == 0 && expected->exclusive);
  PsStatus breach = expected->soft ? PS_STATUS_WARN : PS_STATUS_FAIL;

  probe_assert_status(finding, broken ? breach : PS_STATUS_PASS);
  probe_assert_figure(finding, finding->value, value);
  probe_assert_figure(finding, finding->margin, margin);
  probe_assert_figure(finding, finding->range.min, expected->min);
  probe_assert_figure(finding, finding->range.typ, expected->typ);
  probe_assert_figure(finding, finding->range.max, expected->max);
  g_assert_true(!broken || finding->fix);
  if (!broken && margin > 0)
    return;
  g_assert_cmpstr(ps_basis_names[finding->basis], ==, ps_basis_names[expected->basis]);
  if (expected->section && !g_str_has_prefix(finding->source, expected->section))
    g_error("%s cites %s, not %s", finding->id, finding->source, expected->section);
}

void
probe_bounds(const Expected *expected, double step, ProbeFunc probe, gconstpointer row)
{
  guint tried = 0;

  for (int inwards = -1; inwards <= 1; inwards += 2) {
    double bound = inwards > 0 ? expected->min : expected->max;
    for (int steps = -1; !isnan(bound) && steps <= 1; steps++) {
      double value = bound + inwards * steps * step;
      const PsFinding *finding = probe(row, value);
      if (!finding)
        continue;
      probe_point(expected, finding, value, fmin(value - expected->min, expected->max - value));
      tried++;
    }
  }
  g_assert_cmpuint(tried, >=, 2);
}

const PsFinding *
probe_finding(const PsDesign *design, const char *id)
{
  static GPtrArray *findings;

  g_clear_pointer(&findings, g_ptr_array_unref);
  findings = ps_check(design);

  const PsFinding *finding = ps_findings_find(findings, id);
  if (!finding)
    g_error("there is no rule %s", id);
  return finding;
}

PsDesign *
probe_design(const char *panel_id, const char *settings)
{
  PsDesign *design = test_design(panel_id, NULL);
  g_auto(GStrv) words = g_strsplit_set(settings ? settings : "", " =", -1);

  for (char **word = words; *word; word += 2) {
    g_autoptr(GError) error = NULL;
    ps_design_set(design, word[0], word[1], &error);
    g_assert_no_error(error);
  }
  return design;
}

void
probe_set_sequence(PsDesign *design, const char *edges)
{
  g_auto(GStrv) words = g_strsplit(edges, " ", -1);
  g_autoptr(GError) error = NULL;

  g_array_set_size(design->sequence, 0);
  for (char **word = words; *word; word++) {
    char *sign = strpbrk(*word, "+-"), *end = NULL;
    g_autofree char *signal = g_strndup(*word, sign - *word);
    double at_ms = g_ascii_strtod(sign + 1, &end);
    ps_sequence_add(design->sequence, signal, *sign == '+', at_ms,
                    *end ? g_ascii_strtod(end + 1, NULL) : 0);
  }
  ps_sequence_validate(design->sequence, &error);
  g_assert_no_error(error);
}
