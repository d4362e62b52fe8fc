formats_sources = files(
  'built-in.c',
  'design-read.c',
  'design-write.c',
  'examples.c',
  'input.c',
  'json-reader.c',
  'json-syntax.c',
  'json-writer.c',
  'measured-file.c',
  'output.c',
  'panel-read.c',
  'panel-store.c',
  'panel-write.c',
  'sandbox.c',
)
subdir('capture')
subdir('edid')
subdir('export')
subdir('timing')
formats_deps = [model_dep, edid_dep, gio_dep, json_dep, archive_dep, fdt_dep, check_dep]
formats_dep = declare_dependency(
  link_with: static_library('formats', formats_sources, data_resources, dependencies: formats_deps),
  dependencies: formats_deps,
)
