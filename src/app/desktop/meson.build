app_sources += files(
  'about.c',
  'recent.c',
  'recovery.c',
  'window-state.c',
)
