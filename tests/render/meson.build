unit_tests += {
  'render-codes': files('test-codes.c'),
  'render-command': files('test-command.c'),
  'render-optics': files('test-optics.c'),
}
window_tests += {'picture-page': files('test-picture-page.c')}
unit_tests += {'photometer': files('test-photometer.c')}
