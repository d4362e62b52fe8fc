configure_file(
  output: 'config.h',
  configuration: {
    'PS_APP_ID': '"@0@"'.format(app_id),
    'PS_VERSION': '"@0@"'.format(meson.project_version()),
    'GETTEXT_PACKAGE': '"@0@"'.format(meson.project_name()),
    'PS_LOCALEDIR': '"@0@"'.format(get_option('prefix') / get_option('localedir')),
  },
)
src_inc = include_directories('.')

# Each layer is a static library that names the layers and libraries it may use.
subdir('model')
subdir('edid')
subdir('check')
subdir('formats')
subdir('render')
subdir('draw')
subdir('cli')
subdir('app')
