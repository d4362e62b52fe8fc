#include "edid/design-timing.h"

#include "edid/edid.h"

PsTiming
ps_design_timing(const PsDesign *design)
{
  if (!design->timing_from_edid)
    return design->timing;

  g_autoptr(PsEdid) edid =
      ps_design_get_edid(design) ? ps_edid_decode(ps_design_get_edid(design)) : NULL;
  if (edid && edid->timings->len && ps_timing_validate(&ps_edid_timing(edid, 0)->timing, NULL))
    return ps_edid_timing(edid, 0)->timing;
  return ps_timing_unknown();
}
