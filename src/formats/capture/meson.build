formats_sources += files(
  'capture-file.c',
  'source.c',
  'table-cell.c',
  'table-header.c',
  'table-part.c',
  'table-rows.c',
  'table-shape.c',
  'table-time.c',
  'units.c',
)
