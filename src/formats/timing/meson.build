formats_sources += files(
  'import.c',
  'modeline.c',
)
