unit_tests += {
  'render-codes': files('test-codes.c'),
  'render-command': files('test-command.c'),
  'render-optics': files('test-optics.c'),
}
window_tests += {'picture-page': files('test-picture-page.c')}
unit_tests += {'photometer': files('test-photometer.c')}
unit_tests += {'render-backends': files('pictures.c', 'test-backends.c')}
window_tests += {'panel-view': files('pictures.c', 'test-panel-view.c')}
benchmarks += {'picture': files('bench-picture.c', 'pictures.c')}
unit_tests += {'render-effects': files('pictures.c', 'test-effects.c')}
unit_tests += {'render-golden': files('pictures.c', 'test-golden.c')}
