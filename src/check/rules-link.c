#include <glib/gi18n.h>

#include "check/rules.h"
#include "model/text.h"

#define BIT_ERRORS N_("The receiver may read wrong bits: sparkles or a picture that drops out.")
#define WRONG_CHANNELS                                                                             \
  N_("The panel gets half or twice the pixels that it expects: a stretched, doubled or blank "     \
     "picture.")

static const PsRule level_rules[] = {
  { "link.channels", PS_Q_CHANNELS, "link.channels", WRONG_CHANNELS, WRONG_CHANNELS },
  { "link.vid", PS_Q_VID, "link.vid_mv", BIT_ERRORS,
    N_("The receiver is overdriven; check the termination.") },
  { "link.vcm", PS_Q_VCM, "link.vcm_v", BIT_ERRORS, BIT_ERRORS },
  { "link.skew", PS_Q_SKEW, "link.skew_ns", NULL, BIT_ERRORS },
  { "link.transition", PS_Q_TRANSITION, "link.transition_ns", NULL, BIT_ERRORS },
  { "link.imbalance", PS_Q_IMBALANCE, "link.imbalance_mv", NULL, BIT_ERRORS },
};

typedef struct {
  PsStatus status;
  const char *effect;
} Pairing;

#define MATCH                                                                                      \
  {                                                                                                \
    PS_STATUS_PASS, NULL                                                                           \
  }
#define SCRAMBLED                                                                                  \
  {                                                                                                \
    PS_STATUS_FAIL, N_("The high and low bits change places: ramps break into bands and "          \
                       "photographs look like noise.")                                             \
  }

/* By host format, then panel format. */
static const Pairing pairings[PS_N_FORMATS][PS_N_FORMATS] = {
  [PS_FORMAT_JEIDA_18] = {
    MATCH,
    { PS_STATUS_WARN, N_("The picture is right, in 6 bits, as long as the undriven lane 3 reads 0; if it floats, the low bits are noise.") },
    { PS_STATUS_FAIL, N_("The top two bits never arrive, so white is code 63 of 255: a dim picture with grey whites.") },
  },
  [PS_FORMAT_JEIDA_24] = {
    { PS_STATUS_PASS, N_("Lane 3 is unused: it carries only the two lowest bits, which this panel cannot show.") },
    MATCH,
    SCRAMBLED,
  },
  [PS_FORMAT_VESA_24] = {
    { PS_STATUS_FAIL, N_("The panel gets only the low six bits, so a grey ramp repeats four times.") },
    SCRAMBLED,
    MATCH,
  },
};

/* "SEL68 high, Order_SEL low or open" for the mode that takes @format; NULL where there is none. */
static char *
describe_straps(const PsPanel *panel, PsFormat format)
{
  for (guint m = 0; m < panel->modes->len; m++) {
    const PsInputMode *mode = ps_panel_mode(panel, m);
    if (mode->format != format || panel->straps->len == 0)
      continue;
    GString *text = g_string_new(NULL);
    for (guint s = 0; s < panel->straps->len; s++) {
      const PsStrap *strap = ps_panel_strap(panel, s);
      if (mode->straps[s] == PS_LEVEL_UNKNOWN)
        continue;
      g_string_append(text, text->len ? ", " : "");
      g_string_append_printf(text, mode->straps[s] == PS_LEVEL_HIGH ? _("%s high") : _("%s low"),
                             strap->name);
    }
    return g_string_free(text, FALSE);
  }
  return NULL;
}

static void
check_pairing(PsFinding *finding, const PsPanel *panel, PsFormat host, PsFormat expected)
{
  const Pairing *pairing = &pairings[host][expected];
  g_autofree char *straps = describe_straps(panel, host);

  finding->status = pairing->status;
  ps_finding_say(finding, _("The host sends %s and the panel expects %s."), ps_format_names[host],
                 ps_format_names[expected]);
  if (pairing->effect)
    ps_finding_say(finding, "%s", _(pairing->effect));
  if (finding->status == PS_STATUS_PASS && host != expected)
    ps_finding_advise(
        finding, _("Leave lane 3 open, and turn on the host's dithering for smooth gradients."));
  if (!ps_status_is_problem(finding->status))
    return;
  finding->target = expected;
  if (straps)
    ps_finding_advise(finding, _("Strap %s, or set the host to %s."), straps,
                      ps_format_names[expected]);
  else if (expected == PS_FORMAT_JEIDA_18)
    ps_finding_advise(finding,
                      _("Set the host to jeida-18, or to jeida-24 with lane 3 left open."));
  else
    ps_finding_advise(finding, _("Set the host to %s."), ps_format_names[expected]);
}

static PsFinding *
check_format(const PsDesign *design, PsFormat host, GPtrArray *findings)
{
  const PsPanel *panel = design->panel;
  PsFinding *finding = ps_findings_add(findings, "link.format", _("LVDS format"), "");

  PsLevel levels[PS_PANEL_MAX_STRAPS];

  finding->key = "link.format";
  if (panel->modes->len == 0) {
    finding->status = PS_STATUS_UNSPECIFIED;
    ps_finding_say(finding, _("The panel file names no format."));
    return finding;
  }
  finding->source = g_strdup(panel->modes_source ? panel->modes_source : "");
  if (host == PS_FORMAT_UNKNOWN) {
    ps_finding_say(finding, _("The design gives no value."));
    return finding;
  }

  ps_design_strap_levels(design, levels);
  guint possible = ps_panel_formats(panel, levels), statuses = 0;
  for (int format = 0; format < PS_N_FORMATS; format++)
    if (possible & (1U << format))
      statuses |= 1U << pairings[host][format].status;

  if (possible == 0) {
    finding->status = PS_STATUS_FAIL;
    ps_finding_say(finding, _("The datasheet defines no format for these strap levels."));
  } else if ((statuses & (statuses - 1)) == 0) {
    check_pairing(finding, panel, host, g_bit_nth_lsf(possible, -1));
    return finding;
  } else {
    /* Straps that all lead to trouble are no mere gap in the design. */
    finding->status = statuses & (1U << PS_STATUS_PASS) ? PS_STATUS_UNMEASURED : PS_STATUS_WARN;
    ps_finding_say(finding,
                   _("The host sends %s, but the design does not give the level of every strap."),
                   ps_format_names[host]);
  }
  g_autofree char *straps = describe_straps(panel, host);
  if (straps)
    ps_finding_advise(finding, _("Strap %s."), straps);
  return finding;
}

/* Like an interval with two readings: it fails only if both formats would. */
static void
check_both_formats(const PsDesign *design, GPtrArray *findings)
{
  const PsLink *link = &design->link;
  PsFinding *finding = check_format(design, link->format, findings);

  if (link->format == PS_FORMAT_UNKNOWN || link->other_format == PS_FORMAT_UNKNOWN ||
      link->other_format == link->format)
    return;
  g_autoptr(GPtrArray) scratch = ps_findings_new();
  const PsFinding *other = check_format(design, link->other_format, scratch);
  const char *origin = ps_design_get_origin(design, "link.other_format");
  g_autofree char *first = g_steal_pointer(&finding->message);

  finding->status =
      MIN(finding->status, other->status) == PS_STATUS_FAIL ? PS_STATUS_FAIL : PS_STATUS_WARN;
  finding->message =
      g_strdup_printf(_("The device tree says two things: %s here, and %s at %s. Which one counts "
                        "depends on the driver."),
                      ps_format_names[link->format], ps_format_names[link->other_format],
                      origin ? origin : _("another node"));
  ps_finding_say(finding, _("If it is the first: %s"), first);
  ps_finding_advise(finding, _("Make the two agree. %s"), finding->fix ? finding->fix : "");
  g_strchomp(finding->fix);
}

void
ps_rules_link(const PsDesign *design, GPtrArray *findings)
{
  check_both_formats(design, findings);
  ps_rules_run_keys(level_rules, G_N_ELEMENTS(level_rules), design, findings);
}
