app_sources += files(
  'link-page.c',
)
