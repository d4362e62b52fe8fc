#include "formats/export/export.h"

#include <glib/gi18n.h>

#include "formats/export/sequence.h"
#include "formats/export/software.h"
#include "model/text.h"

static const PsExporter exporters[] = {
  { "modeline", N_("Modeline"), "txt", TRUE, ps_export_modeline },
  { "dts", N_("Device-tree fragment"), "dtsi", TRUE, ps_export_dts },
  { "drm-mode", N_("Mode and descriptor for panel-simple"), "c", TRUE, ps_export_drm_mode },
  { "edid", N_("EDID"), "bin", FALSE, ps_export_edid },
  { "verilog", N_("Verilog parameters"), "vh", TRUE, ps_export_verilog },
  { "vcd", N_("Power sequence as VCD"), "vcd", TRUE, ps_export_vcd },
  { "wavedrom", N_("Power sequence as WaveDrom"), "json", TRUE, ps_export_wavedrom },
};

const PsExporter *
ps_exporter_find(const char *name, GError **error)
{
  const char *names[G_N_ELEMENTS(exporters) + 1] = { NULL };

  for (gsize i = 0; i < G_N_ELEMENTS(exporters); i++)
    names[i] = exporters[i].name;
  int index = ps_name_lookup(_("export format"), name, names, error);
  return index < 0 ? NULL : &exporters[index];
}
