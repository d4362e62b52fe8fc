unit_tests += {
  'scope-viewport': files('test-viewport.c'),
  'scope-sight': files('test-sight.c', 'fixture.c'),
  'scope-drawing': files('test-drawing.c', 'fixture.c'),
}
window_tests += {'power-page': files('test-power-page.c', 'fixture.c')}
