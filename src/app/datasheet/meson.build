app_sources += files(
  'comparison.c',
  'datasheet-page.c',
  'figures.c',
)
