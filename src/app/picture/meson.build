app_sources += files(
  'fault-controls.c',
  'fault-gallery.c',
  'bench.c',
  'glow.c',
  'light-area.c',
  'panel-view.c',
  'photometer-sheet.c',
  'picture-page.c',
  'stage.c',
)
