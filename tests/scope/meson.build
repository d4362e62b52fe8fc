unit_tests += {
  'scope-viewport': files('test-viewport.c'),
  'scope-captures': files('test-captures.c', 'fixture.c'),
  'scope-sight': files('test-sight.c', 'fixture.c'),
  'scope-drawing': files('test-drawing.c', 'fixture.c'),
}
window_tests += {'power-page': files('test-power-page.c', 'fixture.c')}
window_tests += {'capture-tab': files('test-capture-tab.c', 'fixture.c')}
benchmarks += {'scope-drawing': files('bench-drawing.c', 'fixture.c')}
