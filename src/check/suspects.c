#include "check/suspects.h"

#include <glib/gi18n.h>

#include "check/check.h"
#include "model/array.h"

static void
suspect_clear(gpointer data)
{
  PsSuspect *suspect = data;

  g_free(suspect->title);
  g_free(suspect->cause);
  g_free(suspect->cure);
}

void
ps_suspect_apply(const PsSuspect *suspect, PsDesign *design)
{
  design->link.format = suspect->host;
  if (suspect->mode >= 0)
    ps_design_set_mode(design, ps_panel_mode(design->panel, suspect->mode));
}

/* The checker already knows what each pairing looks like and how to cure it. */
static void
add_pairings(GArray *suspects, const PsDesign *design)
{
  for (guint m = 0; m < design->panel->modes->len; m++)
    for (PsFormat host = 0; host < PS_N_FORMATS; host++) {
      g_autoptr(PsDesign) trial = ps_design_new(design->panel);
      PsSuspect suspect = { .host = host, .mode = (int) m };
      ps_suspect_apply(&suspect, trial);

      g_autoptr(GPtrArray) findings = ps_check(trial);
      const PsFinding *finding = ps_findings_find(findings, "link.format");
      if (finding->status != PS_STATUS_FAIL)
        continue;
      suspect.title = g_strdup_printf(_("%s into %s"), ps_format_names[host],
                                      ps_format_names[ps_panel_mode(design->panel, m)->format]);
      suspect.cause = g_strdup(finding->message);
      suspect.cure = g_strdup(finding->fix);
      g_array_append_val(suspects, suspect);
    }
}

/* Takes @title. */
static PsFaults *
add_wiring(GArray *suspects, char *title, const char *cause, const char *cure)
{
  const PsSuspect *sound = ps_suspects_at(suspects, 0);
  PsSuspect suspect = { title, g_strdup(cause), g_strdup(cure), sound->host, sound->mode };

  g_array_append_val(suspects, suspect);
  return &ps_suspects_at(suspects, suspects->len - 1)->faults;
}

static void
add_lane_faults(GArray *suspects, int lanes)
{
  for (int lane = 0; lane < lanes; lane++)
    add_wiring(
        suspects, g_strdup_printf(_("Lane %d crossed"), lane),
        _("The pair's two wires have changed places, so every bit on that lane is inverted."),
        _("Swap the pair's + and − in the cable, or invert that lane in the transmitter."))
        ->inverted = 1 << lane;
  for (int lane = 0; lane < lanes; lane++)
    add_wiring(suspects, g_strdup_printf(_("Lane %d dead"), lane),
               _("The lane carries nothing, so its bits read 0. Lane 2 also carries DE, without "
                 "which there is no picture."),
               _("Check the pair for an open or a short, and that the transmitter has the lane "
                 "switched on."))
        ->dead = 1 << lane;
  for (int lane = 1; lane < lanes; lane++) {
    PsFaults *faults =
        add_wiring(suspects, g_strdup_printf(_("Lanes %d and %d swapped"), lane - 1, lane),
                   _("Two pairs have changed places, so colours take each other's bits."),
                   _("Compare the cable with the pinout, or change the transmitter's lane order."));
    faults->swap[0] = lane - 1;
    faults->swap[1] = lane;
  }
}

static void
add_bit_faults(GArray *suspects, int bits)
{
  const char *stuck = _("One line into the transmitter never changes, which puts stripes in that "
                        "colour's gradients.");
  const char *unstick =
      _("Check that line for a bad joint or a short, and its pin multiplexing in the host.");
  const char *slipped = _("The data is one slot out of step with the clock lane, so every bit "
                          "lands in its neighbour's place.");
  const char *realign = _("Rotate the serialiser's words by one slot, so that slot 0 starts the "
                          "clock pattern 1100011.");

  add_wiring(suspects, g_strdup_printf(_("%s%d stuck high"), "B", 3), stuck, unstick)
      ->stuck_high[2] = 1 << 3;
  add_wiring(suspects, g_strdup_printf(_("%s%d stuck low"), "G", bits - 2), stuck, unstick)
      ->stuck_low[1] = 1 << (bits - 2);
  add_wiring(suspects, g_strdup(_("Data one slot late")), slipped, realign)->slip = 1;
  add_wiring(suspects, g_strdup(_("Data one slot early")), slipped, realign)->slip = -1;
  add_wiring(suspects, g_strdup(_("Bit order reversed")),
             _("The serialiser sends each word from the wrong end."),
             _("Send slot 0 first: reverse the seven bits of each lane."))
      ->reversed = TRUE;
}

GArray *
ps_suspects_list(const PsDesign *design)
{
  GArray *suspects = ps_array_new(sizeof(PsSuspect), suspect_clear);
  PsFormat expected = ps_design_panel_format(design);
  PsSuspect sound = {
    g_strdup(_("No fault")),
    g_strdup(_("This is how the picture should look.")),
    g_strdup(_("Pick the picture that matches the panel on your bench.")),
    expected == PS_FORMAT_UNKNOWN ? PS_FORMAT_VESA_24 : expected,
    -1,
  };

  for (guint m = 0; m < design->panel->modes->len; m++)
    if (ps_panel_mode(design->panel, m)->format == expected)
      sound.mode = (int) m;
  g_array_append_val(suspects, sound);
  add_pairings(suspects, design);
  add_lane_faults(suspects, ps_format_lanes(sound.host));
  add_bit_faults(suspects, ps_format_bits(sound.host));
  return suspects;
}
