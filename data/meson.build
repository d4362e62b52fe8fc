data_resources = gnome.compile_resources('data-resources', 'resources.xml', c_name: 'ps_data')

install_data(
  'schemas/design.schema.json',
  'schemas/panel.schema.json',
  install_dir: get_option('datadir') / meson.project_name() / 'schemas',
)
