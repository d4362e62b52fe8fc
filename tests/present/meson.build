window_tests += {'presentation': files('test-presentation.c')}
