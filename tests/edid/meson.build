unit_tests += {
  'edid-cli': files('test-edid-cli.c'),
  'edid-corpus': files('test-edid-corpus.c'),
  'edid-decode': files('test-edid-decode.c'),
  'edid-encode': files('test-edid-encode.c'),
  'edid-file': files('test-edid-file.c'),
}
window_tests += {'edid-page': files('test-edid-page.c')}
benchmarks += {'edid': files('bench-edid.c')}
