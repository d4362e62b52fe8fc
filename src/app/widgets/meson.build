app_sources += files(
  'canvas.c',
  'choice-row.c',
  'finding-row.c',
  'findings-list.c',
  'key-row.c',
  'menus.c',
  'page-layout.c',
  'panel-picker.c',
  'status.c',
  'table-card.c',
  'verdict-button.c',
)
