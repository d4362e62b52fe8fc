app_sources += files(
  'edid-page.c',
)
