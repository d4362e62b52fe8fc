window_tests += {'panel-editor': files('test-panel-editor.c')}
