draw_sources = files(
  'connector.c',
  'frame-diagram.c',
  'gauge.c',
  'legal-region.c',
  'paint.c',
  'palette.c',
  'stream.c',
)
subdir('scope')
subdir('link')
subdir('optics')
subdir('report')
draw_deps = [check_dep, formats_dep, render_dep, cairo_dep, pango_dep]
draw_dep = declare_dependency(
  link_with: static_library('draw', draw_sources, dependencies: draw_deps),
  dependencies: draw_deps,
)
