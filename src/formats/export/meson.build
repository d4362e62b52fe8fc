formats_sources += files(
  'drm-mode.c',
  'dts.c',
  'export.c',
  'lanes-vcd.c',
  'modeline.c',
  'sequence-vcd.c',
  'software.c',
  'verilog.c',
  'wavedrom.c',
)
