check_sources = files(
  'finding.c',
)
check_deps = [model_dep, edid_dep]
check_dep = declare_dependency(
  link_with: static_library('check', check_sources, dependencies: check_deps),
  dependencies: check_deps,
)
