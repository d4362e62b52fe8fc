app_sources += files(
  'link-page.c',
  'recording-group.c',
)
