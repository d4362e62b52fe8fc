unit_tests += {'decode': files('test-decode.c')}
