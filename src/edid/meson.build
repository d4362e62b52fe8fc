edid_sources = files(
  'base-block.c',
  'cta-861.c',
  'descriptor.c',
  'design-timing.c',
  'detailed-timing.c',
  'displayid.c',
  'edid.c',
  'encode.c',
  'field.c',
  'match.c',
  'panel-descriptor.c',
  'to-panel.c',
  'vendor.c',
)
edid_dep = declare_dependency(
  link_with: static_library('edid', edid_sources, dependencies: model_dep),
  dependencies: model_dep,
)
