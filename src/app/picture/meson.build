app_sources += files(
  'bench.c',
  'light-area.c',
  'panel-view.c',
  'picture-page.c',
  'stage.c',
)
