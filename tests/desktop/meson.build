unit_tests += {
  'desktop': files('test-desktop.c') + [desktop_file, metainfo_file],
  'shell': files('test-shell.c') + man_pages,
}
