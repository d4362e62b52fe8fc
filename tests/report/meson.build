reading = files('reading.c')
unit_tests += {
  'report': [files('test-report.c'), reading],
  'report-inputs': [files('test-inputs.c'), reading],
  'report-text': [files('test-text.c'), reading],
}
window_tests += {'report-window': [files('test-window.c'), reading]}
