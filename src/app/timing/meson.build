app_sources += files(
  'solver-form.c',
  'timing-page.c',
)
