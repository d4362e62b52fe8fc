app_sources += files(
  'edid-page.c',
  'field-editor.c',
  'field-tree.c',
  'hex-grid.c',
  'hex-paint.c',
  'summary.c',
  'transfer.c',
)
