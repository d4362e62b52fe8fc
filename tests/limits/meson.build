unit_tests += {
  'limits': files('probe.c', 'test-limits.c'),
  'intervals': files('probe.c', 'test-intervals.c'),
  'verdicts': files('probe.c', 'test-verdicts.c'),
  'sequences': files('probe.c', 'test-sequences.c'),
  'panel-text': files('test-panel-text.c'),
}
