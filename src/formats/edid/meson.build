formats_sources += files(
  'connected.c',
  'dump-c-array.c',
  'dump-intel-hex.c',
  'dump-rows.c',
  'dump-table.c',
  'edid-file.c',
  'edid-writer.c',
)
