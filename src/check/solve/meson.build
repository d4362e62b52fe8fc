check_sources += files(
  'fix-sequence.c',
  'fix.c',
  'levels.c',
  'sequence.c',
  'solve.c',
  'timing.c',
  'window.c',
)
