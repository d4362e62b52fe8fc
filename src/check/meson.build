check_sources = files(
  'audit.c',
  'check.c',
  'compare.c',
  'finding.c',
  'interval.c',
  'judge.c',
  'pulse.c',
  'rules-edid.c',
  'rules-idle.c',
  'rules-interval.c',
  'rules-link.c',
  'rules-measured.c',
  'rules-power.c',
  'rules-timing.c',
  'suspects.c',
  'typical.c',
)
subdir('bench')
subdir('solve')
check_deps = [model_dep, edid_dep]
check_dep = declare_dependency(
  link_with: static_library('check', check_sources, dependencies: check_deps),
  dependencies: check_deps,
)
