app_sources = files(
  'application.c',
  'dialogs.c',
  'document.c',
  'intake.c',
  'report-export.c',
  'session.c',
  'window.c',
)
subdir('widgets')
subdir('timing')
subdir('power')
subdir('picture')
subdir('link')
subdir('edid')
subdir('datasheet')
subdir('desktop')
subdir('editor')
subdir('present')
app_deps = [formats_dep, check_dep, render_dep, draw_dep, gtk_dep, adwaita_dep, epoxy_dep]

# Linked whole, or the resources' constructors would be dropped.
app_dep = declare_dependency(
  link_whole: static_library('app', app_sources, ui_resources, dependencies: app_deps),
  dependencies: app_deps,
)
panelscope = executable('panelscope', 'main.c', dependencies: app_dep, install: true)
