app_sources += files(
  'about.c',
  'recent.c',
  'recovery.c',
  'safe-copy.c',
  'window-state.c',
)
