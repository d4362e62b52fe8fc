#include "model/design-keys.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/text.h"

#define NUMBER(member) PS_KEY_NUMBER, offsetof(PsDesign, member)
#define COUNT(member, least) PS_KEY_COUNT, offsetof(PsDesign, member), least, PS_TIMING_MAX_COUNT
#define FLAG(member) PS_KEY_FLAG, offsetof(PsDesign, member), 0, 1

const PsKey ps_keys[] = {
  { "timing.clock_hz", NUMBER(timing.clock_hz), 1, 1e11, N_("Pixel clock"), "Hz" },
  { "timing.h_active", COUNT(timing.h.active, 1), N_("Active width"), "px" },
  { "timing.h_front", COUNT(timing.h.front, 0), N_("Front porch"), "px" },
  { "timing.h_sync", COUNT(timing.h.sync, 0), N_("Sync"), "px" },
  { "timing.h_back", COUNT(timing.h.back, 0), N_("Back porch"), "px" },
  { "timing.v_active", COUNT(timing.v.active, 1), N_("Active height"), "lines" },
  { "timing.v_front", COUNT(timing.v.front, 0), N_("Front porch"), "lines" },
  { "timing.v_sync", COUNT(timing.v.sync, 0), N_("Sync"), "lines" },
  { "timing.v_back", COUNT(timing.v.back, 0), N_("Back porch"), "lines" },
  { "timing.h_sync_positive", FLAG(timing.h.sync_positive), N_("HS active high"), "" },
  { "timing.v_sync_positive", FLAG(timing.v.sync_positive), N_("VS active high"), "" },
  { "timing.interlaced", FLAG(timing.interlaced), N_("Interlaced"), "" },
  { "timing.from_edid", FLAG(timing_from_edid), N_("Taken from the EDID"), "" },

  { "link.format", PS_KEY_FORMAT, offsetof(PsDesign, link.format), 0, PS_N_FORMATS - 1,
    N_("Host format"), "" },
  { "link.other_format", PS_KEY_FORMAT, offsetof(PsDesign, link.other_format), 0, PS_N_FORMATS - 1,
    N_("Second format stated"), "" },
  { "link.channels", PS_KEY_COUNT, offsetof(PsDesign, link.channels), 1, 2, N_("Channels"), "" },
  { "link.vid_mv", NUMBER(link.vid_mv), 0, 1e5, N_("Differential voltage"), "mV" },
  { "link.vcm_v", NUMBER(link.vcm_v), -100, 100, N_("Common mode"), "V" },
  { "link.skew_ns", NUMBER(link.skew_ns), 0, 1e4, N_("Pulse skew"), "ns" },
  { "link.transition_ns", NUMBER(link.transition_ns), 0, 1e4, N_("Transition time"), "ns" },
  { "link.imbalance_mv", NUMBER(link.imbalance_mv), 0, 1e5, N_("Offset imbalance"), "mV" },

  { "supply.vdd_v", NUMBER(vdd.volts), -1000, 1000, N_("VDD"), "V" },
  { "supply.vdd_tolerance_pct", NUMBER(vdd.tolerance_pct), 0, 100, N_("VDD tolerance"), "%" },
  { "supply.vdd_overshoot_mv", NUMBER(vdd.overshoot_mv), 0, 1e6, N_("VDD overshoot"), "mV" },
  { "supply.vdd_ripple_mv", NUMBER(vdd.ripple_mv), 0, 1e6, N_("VDD ripple"), "mV" },
  { "supply.vdd_inrush_ma", NUMBER(vdd.inrush_ma), 0, 1e6, N_("VDD inrush"), "mA" },
  { "supply.vedid_v", NUMBER(vedid_v), -1000, 1000, N_("EDID supply"), "V" },
  { "supply.vled_v", NUMBER(vled.volts), -1000, 1000, N_("VLED"), "V" },
  { "supply.vled_tolerance_pct", NUMBER(vled.tolerance_pct), 0, 100, N_("VLED tolerance"), "%" },
  { "supply.vled_overshoot_mv", NUMBER(vled.overshoot_mv), 0, 1e6, N_("VLED overshoot"), "mV" },
  { "supply.vled_inrush_ma", NUMBER(vled.inrush_ma), 0, 1e6, N_("VLED inrush"), "mA" },

  { "backlight.pwm_hz", NUMBER(backlight.pwm_hz), 0.001, 1e9, N_("PWM frequency"), "Hz" },
  { "backlight.min_duty_pct", NUMBER(backlight.min_duty_pct), 0, 100, N_("Lowest duty"), "%" },
  { "backlight.pwm_inverted", FLAG(backlight.pwm_inverted), N_("PWM inverted"), "" },
  { "backlight.max_level", PS_KEY_COUNT, offsetof(PsDesign, backlight.max_level), 1, G_MAXUINT32,
    N_("Top brightness level"), "" },
  { "backlight.pwm_high_v", NUMBER(backlight.pwm_high_v), -1000, 1000, N_("PWM high"), "V" },
  { "backlight.pwm_low_v", NUMBER(backlight.pwm_low_v), -1000, 1000, N_("PWM low"), "V" },
  { "backlight.enable_high_v", NUMBER(backlight.enable_high_v), -1000, 1000, N_("LED_EN high"),
    "V" },
  { "backlight.enable_low_v", NUMBER(backlight.enable_low_v), -1000, 1000, N_("LED_EN low"), "V" },
  { "backlight.pull_kohm", NUMBER(backlight.pull_kohm), 0, 1e6, N_("Pull resistor"), "kΩ" },

  { "environment.min_c", NUMBER(climate.min_c), -273, 1000, N_("Coldest in use"), "°C" },
  { "environment.max_c", NUMBER(climate.max_c), -273, 1000, N_("Hottest in use"), "°C" },
  { "environment.storage_min_c", NUMBER(climate.storage_min_c), -273, 1000, N_("Coldest in store"),
    "°C" },
  { "environment.storage_max_c", NUMBER(climate.storage_max_c), -273, 1000, N_("Hottest in store"),
    "°C" },
  { 0 },
};

const PsKey *
ps_key_find(const char *path)
{
  for (const PsKey *key = ps_keys; key->path; key++)
    if (g_str_equal(key->path, path))
      return key;
  return NULL;
}

double
ps_key_get(const PsKey *key, const PsDesign *design)
{
  if (key->type == PS_KEY_FLAG)
    return G_STRUCT_MEMBER(gboolean, design, key->offset) ? 1 : 0;
  if (key->type == PS_KEY_FORMAT) {
    PsFormat format = G_STRUCT_MEMBER(PsFormat, design, key->offset);
    return format == PS_FORMAT_UNKNOWN ? NAN : (double) format;
  }
  return G_STRUCT_MEMBER(double, design, key->offset);
}

static void
store(const PsKey *key, PsDesign *design, double value)
{
  if (key->type == PS_KEY_FLAG)
    G_STRUCT_MEMBER(gboolean, design, key->offset) = value == 1;
  else if (key->type == PS_KEY_FORMAT)
    G_STRUCT_MEMBER(PsFormat, design, key->offset) =
        ps_known(value) ? (PsFormat) value : PS_FORMAT_UNKNOWN;
  else
    G_STRUCT_MEMBER(double, design, key->offset) = value;
}

void
ps_key_clear(const PsKey *key, PsDesign *design)
{
  store(key, design, NAN);
}

gboolean
ps_key_set(const PsKey *key, PsDesign *design, double value, GError **error)
{
  if (value < 0 && key->least >= 0)
    return ps_fail(error, _("%s is negative, which this value cannot be"), PS_NUM(value));
  if (value < key->least || value > key->most)
    return ps_fail(error, _("%s is outside what can be meant (%s to %s)"), PS_NUM(value),
                   PS_NUM(key->least), PS_AMOUNT(key->most, key->unit));
  if (key->type != PS_KEY_NUMBER && ps_known(value) && value != floor(value))
    return ps_fail(error, _("%s is not a whole number"), PS_EXACT(value));
  store(key, design, value);
  return TRUE;
}

static gboolean
set_from_text(const PsKey *key, PsDesign *design, const char *text, GError **error)
{
  static const char *const flags[] = { "false", "true", NULL };
  double value = NAN;

  if (*text && key->type == PS_KEY_FORMAT)
    return ps_format_parse(text, G_STRUCT_MEMBER_P(design, key->offset), error);
  if (*text && key->type == PS_KEY_FLAG) {
    value = ps_name_lookup(_("value"), text, flags, error);
    if (value < 0)
      return FALSE;
  } else if (*text && !ps_parse_number(text, &value, error)) {
    return FALSE;
  }
  return ps_key_set(key, design, value, error);
}

static gboolean
set_variant(PsDesign *design, const char *text, GError **error)
{
  int index = *text ? ps_panel_find_variant(design->panel, text, error) : -1;

  if (*text && index < 0)
    return FALSE;
  g_free(design->variant);
  design->variant = index < 0 ? NULL : g_strdup(ps_panel_variant(design->panel, index)->id);
  return TRUE;
}

static gboolean
set_strap(PsDesign *design, const char *name, const char *text, GError **error)
{
  int strap = ps_panel_find_strap(design->panel, name, error);
  int level = strap >= 0 && *text ? ps_name_lookup(_("level"), text, ps_level_names, error) : -1;

  if (strap < 0 || (*text && level < 0))
    return FALSE;
  ps_design_set_strap(design, ps_panel_strap(design->panel, strap)->name, (PsLevel) level);
  return TRUE;
}

/* The @cycle-th such edge of @signal, counted from 1; added where it is the next one. */
static PsStep *
find_step(GArray *steps, const char *signal, gboolean rising, guint64 cycle)
{
  ps_sequence_sort(steps);
  for (guint i = 0; i < steps->len; i++) {
    PsStep *step = ps_sequence_step(steps, i);
    if (step->rising == rising && g_str_equal(step->signal, signal) && --cycle == 0)
      return step;
  }
  return cycle == 1 ? ps_sequence_add(steps, signal, rising, NAN, 0) : NULL;
}

static gboolean
set_step(PsDesign *design, const char *path, const char *text, GError **error)
{
  g_auto(GStrv) parts = g_strsplit(path, ".", -1);
  g_autoptr(GArray) steps = g_array_copy(design->sequence);
  double value = NAN;

  if (!g_regex_match_simple("^[^.]+\\.(rise|fall)([1-9][0-9]{0,3})?\\.(at|ramp)_ms$", path,
                            G_REGEX_RAW, 0))
    return ps_fail(
        error, _("name an edge like “sequence.vdd.rise.ramp_ms” or “sequence.lvds.fall2.at_ms”"));
  int signal = ps_panel_find_signal(design->panel, parts[0], error);
  if (signal < 0 || !ps_parse_number(text, &value, error))
    return FALSE;
  if (fabs(value) > PS_SEQUENCE_MAX_MS)
    return ps_fail(error, _("%s is too long a time"), PS_AMOUNT(value, "ms"));

  guint64 cycle = MAX(1, g_ascii_strtoull(parts[1] + strlen("rise"), NULL, 10));
  gboolean is_ramp = g_str_equal(parts[2], "ramp_ms");
  PsStep *step =
      find_step(steps, ps_panel_signal(design->panel, signal)->id, parts[1][0] == 'r', cycle);
  if (!step || (is_ramp && !ps_known(step->at_ms.nominal)))
    return ps_fail(error, _("the design has no such edge; set its at_ms first"));
  *(is_ramp ? &step->ramp_ms : &step->at_ms) = ps_spread_exact(value);
  if (!ps_sequence_validate(steps, error))
    return FALSE;
  g_array_unref(design->sequence);
  design->sequence = g_steal_pointer(&steps);
  return TRUE;
}

static gboolean
fail_unknown_key(const char *path, GError **error)
{
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

  g_strv_builder_add_many(builder, "name", "notes", "panel", "variant", NULL);
  for (const PsKey *key = ps_keys; key->path; key++)
    g_strv_builder_add(builder, key->path);
  g_auto(GStrv) names = g_strv_builder_end(builder);
  return ps_fail_unknown(error, _("key"), path, (const char *const *) names);
}

gboolean
ps_design_set(PsDesign *design, const char *path, const char *text, GError **error)
{
  const PsKey *key = ps_key_find(path);

  if (key && !set_from_text(key, design, text, error))
    return FALSE;
  if (key) {
    ps_design_set_origin(design, path, NULL);
    /* Saying which format is meant settles a contradiction. */
    if (g_str_equal(path, "link.format"))
      design->link.other_format = PS_FORMAT_UNKNOWN;
    return TRUE;
  }
  if (g_str_equal(path, "variant"))
    return set_variant(design, text, error);
  if (g_str_has_prefix(path, "straps."))
    return set_strap(design, path + strlen("straps."), text, error);
  if (g_str_has_prefix(path, "sequence."))
    return set_step(design, path + strlen("sequence."), text, error);
  if (!g_str_equal(path, "name") && !g_str_equal(path, "notes"))
    return fail_unknown_key(path, error);

  char **target = g_str_equal(path, "name") ? &design->name : &design->notes;
  g_free(*target);
  *target = *text ? g_utf8_make_valid(text, -1) : NULL;
  return TRUE;
}
