unit_tests += {'lanes': files('test-lanes.c')}
window_tests += {'faults': files('test-faults.c')}
