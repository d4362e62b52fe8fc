foreach name : ['text', 'design-file', 'cli', 'own-panel', 'audit', 'schemas']
  unit_tests += {name: files('test-' + name + '.c')}
endforeach
window_tests += {'window': files('test-window.c')}
