render_sources = files(
  'camera.c',
  'demo.c',
  'dither.c',
  'fit-backlight.c',
  'fit-cell.c',
  'fit-colour.c',
  'frame.c',
  'housing.c',
  'image.c',
  'light-cpu.c',
  'light-gl.c',
  'offscreen.c',
  'optics.c',
  'pattern-text.c',
  'pattern.c',
  'simulation.c',
  'wire.c',
)
render_deps = [model_dep, cairo_dep, pixbuf_dep, epoxy_dep]
render_dep = declare_dependency(
  link_with: static_library('render', render_sources, dependencies: render_deps),
  dependencies: render_deps,
)
