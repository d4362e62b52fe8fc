model_sources = files(
  'design-keys.c',
  'design.c',
  'error.c',
  'event.c',
  'limit.c',
  'lvds.c',
  'panel.c',
  'quantity.c',
  'sequence.c',
  'text.c',
  'timing.c',
  'trace.c',
)
model_deps = [glib_dep, m_dep, declare_dependency(include_directories: src_inc)]
model_dep = declare_dependency(
  link_with: static_library('model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
