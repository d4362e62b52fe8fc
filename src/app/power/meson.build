app_sources += files(
  'bench-loader.c',
  'bench.c',
  'capture-tab.c',
  'channel-group.c',
  'edge-editor.c',
  'player.c',
  'power-page.c',
  'scope-export.c',
  'scope-input.c',
  'scope-view.c',
  'sequence-edit.c',
)
