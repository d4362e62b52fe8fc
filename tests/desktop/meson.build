unit_tests += {
  'desktop': files('test-desktop.c') + [desktop_file, metainfo_file],
  'shell': files('test-shell.c') + man_pages,
}
window_tests += {'session-life': files('test-session-life.c'), 'access': files('test-access.c')}
