app_sources += files(
  'picture-page.c',
)
