/* The backlight's PWM and brightness levels, and fixed regulators. */
#include <glib/gi18n.h>
#include <string.h>

#include "formats/timing/device-tree.h"
#include "model/text.h"

#define cell_at(property, i) (&g_array_index((property)->cells, PsCell32, i))

static gboolean
is_backlight(const PsNode *node)
{
  return ps_node_has_string(node, "compatible", "pwm-backlight") ||
         ps_node_property(node, "brightness-levels") ||
         (ps_node_property(node, "pwms") && strstr(node->name, "backlight"));
}

/* The panel's own; else the only one, or the only one with LVDS in its name. */
static const PsNode *
find_backlight(PsImport *import, const PsTree *tree, const PsNode *panel)
{
  const PsNode *found[2] = { NULL };
  guint counts[2] = { 0 };

  if (ps_node_property(panel, "backlight"))
    return ps_tree_follow(tree, panel, "backlight");
  for (guint i = 0; i < tree->nodes->len; i++) {
    const PsNode *node = tree->nodes->pdata[i];
    int named_lvds = strstr(node->name, "lvds") != NULL;
    if (is_backlight(node) &&
        (ps_node_is_enabled(panel) ? ps_node_is_enabled(node) : ps_node_exists(node))) {
      found[named_lvds] = node;
      counts[named_lvds]++;
    }
  }
  int side = counts[1] > 0;
  if (counts[side] > 1)
    ps_import_note(import, found[side]->line,
                   _("there are several backlights and the panel names none, so none is taken"));
  if (counts[side] == 1 && ps_node_property(panel, "compatible"))
    ps_import_note(import, found[side]->line,
                   _("the panel names no backlight, so this one is taken to be its own"));
  return counts[side] == 1 ? found[side] : NULL;
}

/* <&controller channel period flags>; some controllers have no channel, and some no flags. */
static void
read_pwm(PsImport *import, const PsProperty *pwms)
{
  if (!pwms || pwms->cells->len < 2)
    return;
  guint at = MIN(2, pwms->cells->len - 1);
  /* With no channel, a third cell is the flags. */
  if (pwms->cells->len == 3 && cell_at(pwms, 1)->number > 100 && !(cell_at(pwms, 2)->number > 1))
    at = 1;

  const PsCell32 *period = cell_at(pwms, at),
                 *flags = at + 1 < pwms->cells->len ? period + 1 : NULL;
  if (period->number > 0)
    ps_import_add_setting(import, "backlight.pwm_hz", ps_digits(1e9 / period->number, 10).str,
                          pwms->line);
  else
    ps_import_reject_value(import, "pwms", period->text ? period->text : "0", pwms->line, 0, NULL);
  gboolean inverted =
      flags && (fmod(flags->number, 2) == 1 || (flags->text && strstr(flags->text, "INVERT")));
  ps_import_add_setting(import, "backlight.pwm_inverted", inverted ? "true" : "false", pwms->line);
}

static void
read_levels(PsImport *import, const PsNode *backlight)
{
  const PsProperty *levels = ps_node_property(backlight, "brightness-levels");
  double steps = MAX(1, ps_or(ps_node_number(backlight, "num-interpolated-steps"), 1)),
         lowest = NAN, top = 0;

  for (guint i = 0; levels && i < levels->cells->len; i++) {
    double level = cell_at(levels, i)->number;
    gboolean beside_zero = (i > 0 && cell_at(levels, i - 1)->number == 0) ||
                           (i + 1 < levels->cells->len && cell_at(levels, i + 1)->number == 0);
    if (!ps_known(level)) {
      ps_import_reject_value(import, "brightness-levels", cell_at(levels, i)->text, levels->line, 0,
                             NULL);
      return;
    }
    top = MAX(top, level);
    if (level > 0)
      lowest = fmin(lowest, beside_zero ? MAX(1, floor(level / steps)) : level);
  }
  if (!levels || !ps_known(lowest))
    return;
  ps_import_add_setting(import, "backlight.min_duty_pct", ps_digits(100 * lowest / top, 10).str,
                        levels->line);
  ps_import_add_setting(import, "backlight.max_level", PS_EXACT(top), levels->line);
}

static void
read_supply(PsImport *import, const PsTree *tree, const PsNode *consumer, const char *key)
{
  static const char *const names[] = { "power-supply", "vcc-supply", "vdd-supply" };

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
    const PsNode *regulator = ps_tree_follow(tree, consumer, names[i]);
    double microvolts = ps_node_number(regulator, "regulator-min-microvolt");
    if (microvolts == ps_node_number(regulator, "regulator-max-microvolt")) {
      ps_import_add_setting(import, key, PS_EXACT(microvolts / 1e6),
                            ps_node_property(regulator, "regulator-min-microvolt")->line);
      return;
    }
    if (ps_known(microvolts))
      ps_import_note(import, regulator->line,
                     _("this regulator has a range of voltages, so none is taken"));
  }
}

void
ps_tree_read_power(PsImport *import, const PsTree *tree, const PsNode *panel)
{
  const PsNode *backlight = find_backlight(import, tree, panel);

  read_pwm(import, ps_node_property(backlight, "pwms"));
  read_levels(import, backlight);
  read_supply(import, tree, panel, "supply.vdd_v");
  read_supply(import, tree, backlight, "supply.vled_v");
}
