app_sources += files(
  'bench.c',
  'picture-page.c',
)
