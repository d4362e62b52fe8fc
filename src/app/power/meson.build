app_sources += files(
  'edge-editor.c',
  'player.c',
  'power-page.c',
  'scope-input.c',
  'scope-view.c',
  'sequence-edit.c',
)
