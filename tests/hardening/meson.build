unit_tests += {
  'format-1': files('test-format-1.c'),
  'saving': files('faults.c', 'test-saving.c'),
  'reader-limits': files('test-reader-limits.c'),
  'messy-input': files('test-messy-input.c'),
}
window_tests += {'window-saving': files('faults.c', 'test-window-saving.c')}
