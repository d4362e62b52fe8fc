#include "model/panel.h"

#include <glib/gi18n.h>

#include "model/array.h"
#include "model/text.h"

const char *const ps_common_signal_ids[] = { "vdd", "lvds", "vled", "pwm", "led_en", NULL };
const char *const ps_pin_kind_names[] = {
  "nc", "reserved", "ground", "power", "lvds", "ddc", "control", "strap", NULL,
};
const char *const ps_level_names[] = { "low", "high", "open", NULL };
const char *const ps_remark_kind_names[] = { "fact", "assumption", "contradiction", NULL };
const char *const ps_cell_names[] = { "tn", "ips", "va", NULL };

const char *
ps_pin_kind_label(PsPinKind kind)
{
  static const char *const labels[] = {
    N_("Not connected"), N_("Reserved"), N_("Ground"),  N_("Supply"),
    N_("LVDS"),          N_("DDC"),      N_("Control"), N_("Strap"),
  };

  return _(labels[kind]);
}

static void
signal_clear(gpointer data)
{
  PsSignal *signal = data;

  g_free(signal->id);
  g_free(signal->label);
}

static void
interval_clear(gpointer data)
{
  PsInterval *interval = data;

  g_free(interval->name);
  g_array_unref(interval->readings);
  g_array_unref(interval->limits);
}

static void
pin_clear(gpointer data)
{
  PsPin *pin = data;

  g_free(pin->name);
  g_free(pin->net);
  g_free(pin->note);
}

static void
strap_clear(gpointer data)
{
  g_free(((PsStrap *) data)->name);
}

static void
variant_clear(gpointer data)
{
  PsVariant *variant = data;

  g_free(variant->id);
  g_free(variant->name);
}

static void
remark_clear(gpointer data)
{
  PsRemark *remark = data;

  g_free(remark->topic);
  g_free(remark->text);
  g_free(remark->source);
}

PsPanel *
ps_panel_new(void)
{
  PsPanel *panel = g_atomic_rc_box_new0(PsPanel);

  for (int q = 0; q < PS_N_QUANTITIES; q++)
    panel->limits[q] = ps_limits_new();
  panel->variants = ps_array_new(sizeof(PsVariant), variant_clear);
  panel->straps = ps_array_new(sizeof(PsStrap), strap_clear);
  panel->modes = ps_array_new(sizeof(PsInputMode), NULL);
  panel->signals = ps_array_new(sizeof(PsSignal), signal_clear);
  panel->intervals = ps_array_new(sizeof(PsInterval), interval_clear);
  panel->pins = ps_array_new(sizeof(PsPin), pin_clear);
  panel->remarks = ps_array_new(sizeof(PsRemark), remark_clear);
  for (int s = 0; s < PS_N_COMMON_SIGNALS; s++) {
    const char *id = ps_common_signal_ids[s];
    PsSignal signal = { g_strdup(id), g_ascii_strup(id, -1),
                        s == PS_SIGNAL_VDD || s == PS_SIGNAL_VLED };
    g_array_append_val(panel->signals, signal);
  }
  return panel;
}

PsPanel *
ps_panel_ref(PsPanel *panel)
{
  return g_atomic_rc_box_acquire(panel);
}

static void
panel_clear(gpointer data)
{
  PsPanel *panel = data;
  char *strings[] = { panel->id,        panel->name,         panel->manufacturer,
                      panel->datasheet, panel->modes_source, panel->inputs_off_source,
                      panel->connector, panel->plug,         panel->pins_source };
  GArray *arrays[] = { panel->variants,  panel->straps, panel->modes,  panel->signals,
                       panel->intervals, panel->pins,   panel->remarks };

  for (gsize i = 0; i < G_N_ELEMENTS(strings); i++)
    g_free(strings[i]);
  for (gsize i = 0; i < G_N_ELEMENTS(arrays); i++)
    g_array_unref(arrays[i]);
  for (int q = 0; q < PS_N_QUANTITIES; q++)
    g_array_unref(panel->limits[q]);
  g_bytes_unref(panel->edid);
}

void
ps_panel_unref(PsPanel *panel)
{
  g_atomic_rc_box_release_full(panel, panel_clear);
}

PsInterval *
ps_panel_add_interval(PsPanel *panel, const char *name)
{
  PsInterval interval = { g_strdup(name), ps_array_new(sizeof(PsReading), NULL), ps_limits_new() };

  g_array_append_val(panel->intervals, interval);
  return ps_panel_interval(panel, panel->intervals->len - 1);
}

PsRange
ps_panel_range(const PsPanel *panel, PsQuantity quantity, const char *variant)
{
  return ps_limits_range(panel->limits[quantity], variant, NAN);
}

double
ps_panel_nominal(const PsPanel *panel, PsQuantity quantity)
{
  PsRange range = ps_panel_range(panel, quantity, NULL);

  return ps_or(range.typ, ps_or((range.min + range.max) / 2, ps_or(range.min, range.max)));
}

int
ps_panel_width(const PsPanel *panel)
{
  return (int) ps_panel_nominal(panel, PS_Q_H_ACTIVE);
}

int
ps_panel_height(const PsPanel *panel)
{
  return (int) ps_panel_nominal(panel, PS_Q_V_ACTIVE);
}

double
ps_panel_longest_ramp_ms(const PsPanel *panel, int signal, gboolean rising)
{
  for (guint i = 0; i < panel->intervals->len; i++) {
    const PsReading *reading = ps_interval_reading(ps_panel_interval(panel, i), 0);
    if (ps_reading_is_ramp(reading) && reading->from.signal == signal &&
        reading->from.rising == rising)
      return ps_limits_range(ps_panel_interval(panel, i)->limits, NULL, NAN).max;
  }
  return NAN;
}

double
ps_panel_inches(const PsPanel *panel)
{
  return ceil(ps_panel_nominal(panel, PS_Q_DIAGONAL) / 2.54 - 0.3) / 10;
}

/* Looks @name up in an array of structs whose first member is their name. */
static int
find_named(GArray *items, const char *kind, const char *name, GError **error)
{
  g_autofree const char **names = g_new0(const char *, items->len + 1);
  gsize size = g_array_get_element_size(items);

  for (guint i = 0; i < items->len; i++)
    names[i] = G_STRUCT_MEMBER(const char *, items->data, i *size);
  return ps_name_lookup(kind, name, names, error);
}

int
ps_panel_find_signal(const PsPanel *panel, const char *name, GError **error)
{
  return find_named(panel->signals, _("signal"), name, error);
}

int
ps_panel_find_strap(const PsPanel *panel, const char *name, GError **error)
{
  return find_named(panel->straps, _("strap"), name, error);
}

int
ps_panel_find_variant(const PsPanel *panel, const char *name, GError **error)
{
  return find_named(panel->variants, _("variant"), name, error);
}

guint
ps_panel_formats(const PsPanel *panel, const PsLevel straps[PS_PANEL_MAX_STRAPS])
{
  guint formats = 0;

  for (guint m = 0; m < panel->modes->len; m++) {
    const PsInputMode *mode = ps_panel_mode(panel, m);
    gboolean possible = TRUE;
    for (guint s = 0; s < panel->straps->len; s++) {
      PsLevel level = straps[s] == PS_LEVEL_OPEN ? ps_panel_strap(panel, s)->open_reads : straps[s];
      if (level != PS_LEVEL_UNKNOWN && mode->straps[s] != PS_LEVEL_UNKNOWN &&
          level != mode->straps[s])
        possible = FALSE;
    }
    if (possible)
      formats |= 1U << mode->format;
  }
  return formats;
}
