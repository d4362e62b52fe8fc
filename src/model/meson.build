model_sources = files(
  'capture.c',
  'design-keys.c',
  'design.c',
  'error.c',
  'event.c',
  'limit.c',
  'lvds.c',
  'measured.c',
  'panel.c',
  'quantity.c',
  'sequence.c',
  'text.c',
  'times.c',
  'timing.c',
  'trace.c',
  'wave.c',
)
model_deps = [glib_dep, m_dep, declare_dependency(include_directories: src_inc)]
model_dep = declare_dependency(
  link_with: static_library('model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
