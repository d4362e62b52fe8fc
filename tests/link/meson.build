unit_tests += {'lanes': files('test-lanes.c')}
window_tests += {'faults': files('test-faults.c'), 'link-page': files('test-link-page.c')}
