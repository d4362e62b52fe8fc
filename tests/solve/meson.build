foreach name : ['solve', 'fix', 'export']
  unit_tests += {name: files('test-' + name + '.c')}
endforeach
