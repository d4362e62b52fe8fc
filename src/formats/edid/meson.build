formats_sources += files(
  'dump-c-array.c',
  'dump-intel-hex.c',
  'dump-rows.c',
  'dump-table.c',
  'edid-file.c',
)
