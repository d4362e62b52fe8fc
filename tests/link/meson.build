unit_tests += {'lanes': files('test-lanes.c')}
