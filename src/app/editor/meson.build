app_sources += files(
  'form.c',
  'general-sheet.c',
  'input-sheet.c',
  'limit-rows.c',
  'panel-actions.c',
  'panel-editor.c',
  'panel-preview.c',
  'sequence-sheet.c',
)
