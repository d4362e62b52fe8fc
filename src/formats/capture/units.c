#include "formats/capture/units.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/capture/capture-file.h"
#include "model/error.h"
#include "model/text.h"

static const PsUnit no_unit = { PS_UNIT_NONE, 1 };

static PsUnitKind
base_kind(const char *text)
{
  static const char *const spellings[] = {
    [PS_UNIT_SECOND] = " s sec secs second seconds sek sekunde sekunden ",
    [PS_UNIT_VOLT] = " v volt volts vdc ",
    [PS_UNIT_AMPERE] = " a amp amps ampere amperes ",
    [PS_UNIT_HERTZ] = " hz hertz sa/s s/s sps ",
    [PS_UNIT_INDEX] = " sequence samples ",
    [PS_UNIT_LOGIC] = " logic ",
    [PS_UNIT_OTHER] = " w watt db dbm dbv deg ohm % °c ",
  };
  g_autofree char *lower = g_ascii_strdown(text, -1);
  g_autofree char *word = g_strconcat(" ", lower, " ", NULL);

  for (gsize kind = PS_UNIT_SECOND; !strchr(text, ' ') && kind < G_N_ELEMENTS(spellings); kind++)
    if (strstr(spellings[kind], word))
      return (PsUnitKind) kind;
  return PS_UNIT_NONE;
}

PsUnit
ps_unit_parse(const char *text)
{
  static const struct {
    const char *prefix;
    double scale;
  } prefixes[] = {
    { "", 1 },        { "milli", 1e-3 }, { "Milli", 1e-3 }, { "micro", 1e-6 },  { "Micro", 1e-6 },
    { "nano", 1e-9 }, { "Nano", 1e-9 },  { "pico", 1e-12 }, { "femto", 1e-15 }, { "m", 1e-3 },
    { "u", 1e-6 },    { "µ", 1e-6 },     { "μ", 1e-6 },     { "n", 1e-9 },      { "p", 1e-12 },
    { "f", 1e-15 },   { "k", 1e3 },      { "K", 1e3 },      { "M", 1e6 },       { "G", 1e9 },
    { "U", 1e-6 },    { "N", 1e-9 },
  };
  g_autofree char *bare = g_strstrip(g_strdelimit(g_strdup(text), "()[]", ' '));

  for (gsize i = 0; i < G_N_ELEMENTS(prefixes); i++) {
    PsUnit unit = { g_str_has_prefix(bare, prefixes[i].prefix)
                        ? base_kind(bare + strlen(prefixes[i].prefix))
                        : PS_UNIT_NONE,
                    prefixes[i].scale };
    /* In a heading typed in capitals, MS and MV are milli: nobody records megaseconds. */
    if (unit.scale == 1e6 && unit.kind != PS_UNIT_HERTZ)
      unit.scale = 1e-3;
    if (unit.kind != PS_UNIT_NONE)
      return unit;
  }
  return no_unit;
}

PsUnit
ps_unit_split(char *heading)
{
  static const char *const forms[] = {
    "^((?![VvIi]\\().*?)\\s*[(\\[]([^()\\[\\]]+)[)\\]]$", /* but V(a) is SPICE's voltage at node a
                                                           */
    "^(|.*\\s)in (\\S+)$",
    "^(.+?)\\s*[/_ ]\\s*((?:[mun]|µ)?[sV])$",
    "^(CH\\d+)(m?V)$",
  };

  for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
    g_auto(GStrv) parts = g_regex_split_simple(forms[i], heading, 0, 0);
    PsUnit unit = g_strv_length(parts) >= 3 ? ps_unit_parse(parts[2]) : no_unit;
    if (unit.kind != PS_UNIT_NONE) {
      heading[strlen(g_strchomp(parts[1]))] = '\0';
      return unit;
    }
  }
  return g_regex_match_simple("^I[a-z]?\\(.+\\)$", heading, G_REGEX_CASELESS, 0)
             ? (PsUnit){ PS_UNIT_AMPERE, 1 }
             : no_unit;
}

double
ps_quantity_parse(const char *text, PsUnitKind kind)
{
  g_autofree char *copy = g_strstrip(g_strdelimit(g_strdup(text), ",", '.'));
  char *end = NULL;
  double number = g_ascii_strtod(copy, &end);
  PsUnit unit = *end ? ps_unit_parse(end) : (PsUnit){ kind, 1 };

  return end > copy && unit.kind == kind && isfinite(number) ? number * unit.scale : NAN;
}

gboolean
ps_parse_duration(const char *text, double *seconds, GError **error)
{
  g_autofree char *shown = ps_text_plain(text, 40);
  PsUnit unit = ps_unit_parse(shown);

  *seconds = unit.kind == PS_UNIT_SECOND ? unit.scale : ps_quantity_parse(shown, PS_UNIT_SECOND);
  return (*seconds >= 1e-18 && *seconds <= 1e6) ||
         ps_fail(error, _("“%s” is no length of time; write it like 100us or 1e-4"), shown);
}
