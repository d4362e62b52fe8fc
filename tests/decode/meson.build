unit_tests += {'decode': files('test-decode.c')}
window_tests += {'intake': files('test-intake.c')}
