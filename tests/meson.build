# Each folder adds its programs to these, as name: sources.
unit_tests = {}
window_tests = {}
benchmarks = {}

subdir('core')
subdir('desktop')
subdir('limits')
subdir('edid')
subdir('render')
subdir('scope')
subdir('link')
subdir('capture')
subdir('solve')
subdir('decode')
subdir('import')
subdir('editor')
subdir('present')
subdir('report')
subdir('fuzz')
subdir('hardening')
subdir('manual')

test_env = {
  'PS_TEST_SOURCE': meson.project_source_root(),
  'PS_TEST_CLI': panelscope_cli.full_path(),
  'LC_ALL': 'C.UTF-8',
  'MALLOC_PERTURB_': '0', # slows the tests of large files down many times over
}
support_deps = [formats_dep, check_dep, render_dep, draw_dep]
support_dep = declare_dependency(
  link_with: static_library(
    'support',
    'support/race.c',
    'support/support.c',
    include_directories: '.',
    dependencies: support_deps,
  ),
  include_directories: '.',
  dependencies: support_deps,
)

foreach name, sources : unit_tests
  test(
    name,
    executable('test-' + name, sources, dependencies: support_dep),
    depends: panelscope_cli,
    env: test_env,
    protocol: 'tap',
    suite: 'unit',
    timeout: 300,
  )
endforeach

with_display = find_program('support/with-display')
with_wayland = find_program('support/with-wayland')
window_support = static_library(
  'window-support',
  'support/window.c',
  dependencies: [support_dep, app_deps],
)
foreach name, sources : window_tests
  program = executable(
    'test-' + name,
    sources,
    link_with: window_support,
    dependencies: [support_dep, app_dep],
  )
  displays = {name: with_display}
  if name == 'window'
    displays += {'wayland': with_wayland}
  endif
  foreach test_name, display : displays
    test(
      test_name,
      display,
      args: program,
      depends: [panelscope, panelscope_cli],
      env: test_env + {'GSK_RENDERER': 'cairo', 'GTK_A11Y': 'test', 'PS_TEST_APP': panelscope.full_path()},
      protocol: 'tap',
      suite: 'window',
      timeout: 300,
    )
  endforeach
endforeach

foreach name, sources : benchmarks
  benchmark(
    name,
    executable('bench-' + name, sources, dependencies: support_dep),
    depends: panelscope_cli,
    env: test_env,
    timeout: 1800,
    verbose: true,
  )
endforeach
