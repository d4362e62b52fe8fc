cli_sources = files(
  'capture-options.c',
  'cli.c',
  'cmd-capture.c',
  'cmd-check.c',
  'cmd-edid.c',
  'cmd-lanes.c',
  'cmd-measure.c',
  'cmd-new.c',
  'cmd-panels.c',
  'cmd-render.c',
  'design-inputs.c',
  'findings-output.c',
  'table.c',
  'view-option.c',
)
panelscope_cli = executable(
  'panelscope-cli',
  'main.c',
  cli_sources,
  dependencies: [formats_dep, check_dep, render_dep, draw_dep],
  install: true,
)
