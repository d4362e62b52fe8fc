unit_tests += {
  'capture-tables': files('test-tables.c'),
  'capture-measure': files('board.c', 'test-measure.c'),
  'capture-corpus': files('test-corpus.c'),
}
benchmarks += {'table': files('bench-table.c')}
unit_tests += {'capture-vcd': files('test-vcd.c'), 'capture-ddc': files('test-ddc.c')}
benchmarks += {'vcd': files('bench-vcd.c')}
unit_tests += {'capture-sigrok': files('test-sigrok.c')}
