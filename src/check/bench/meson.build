check_sources += files(
  'bursts.c',
  'edges.c',
  'excursion.c',
  'guess.c',
  'mapping.c',
  'measure.c',
  'rail.c',
  'recording.c',
)
