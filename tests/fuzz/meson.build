unit_tests += {'fuzz-replay': files('targets.c', 'test-replay.c')}

# Without the option it is still compiled, so that the compiler and clang-tidy see it.
fuzzer = static_library('fuzzer', 'fuzzer.c', include_directories: '..', dependencies: glib_dep)
if get_option('fuzzers')
  executable(
    'fuzzer',
    'targets.c',
    include_directories: '..',
    link_whole: fuzzer,
    link_args: '-fsanitize=fuzzer',
    dependencies: [formats_dep, check_dep],
  )
endif
