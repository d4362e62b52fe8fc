app_sources += files(
  'backdrop.c',
  'exhibit.c',
  'key-figures.c',
  'presentation.c',
  'showroom.c',
  'tour.c',
)
