draw_sources += files(
  'axes.c',
  'gamut.c',
  'greys.c',
  'loupe.c',
  'polar.c',
  'spots.c',
)
