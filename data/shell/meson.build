# bash-completion loads a file by the name of the command.
foreach program : ['panelscope', 'panelscope-cli']
  install_data(
    'completion.bash',
    rename: program,
    install_dir: get_option('datadir') / 'bash-completion/completions',
  )
endforeach

# The options come from each program's --help, so a cross build makes no manual pages.
man_pages = []
if not meson.is_cross_build()
  foreach name, program : {'panelscope': panelscope, 'panelscope-cli': panelscope_cli}
    help = custom_target(
      output: name + '.help',
      command: [find_program('collect-help'), program],
      capture: true,
    )
    man_pages += custom_target(
      input: ['help-to-man.awk', help, name + '.1.in'],
      output: name + '.1',
      command: ['awk', '-v', 'version=' + meson.project_version(), '-f', '@INPUT@'],
      env: {'LC_ALL': 'C'},
      capture: true,
      install: true,
      install_dir: get_option('mandir') / 'man1',
    )
  endforeach
endif
