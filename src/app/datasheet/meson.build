app_sources += files(
  'datasheet-page.c',
  'figures.c',
)
