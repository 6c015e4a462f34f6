test_env = environment(
  {
    'G_DEBUG': 'fatal-warnings',
    'G_SLICE': 'always-malloc',
    'G_TEST_SRCDIR': meson.current_source_dir(),
    'G_TEST_BUILDDIR': meson.current_build_dir(),
    'GSETTINGS_BACKEND': 'memory',
    'LC_ALL': 'C.UTF-8',
    'LANGUAGE': 'C',
  },
)

subdir('support')

# Each folder adds a row for each program: [its path below tests/ without ".c", its dependencies].
unit_tests = []

subdir('core')
subdir('ui')

foreach row : unit_tests
  program = executable(row[0].underscorify(), row[0] + '.c', dependencies: [support_dep, row[1]])
  test(row[0], program, env: test_env, protocol: 'tap', timeout: 300)
endforeach

subdir('app')
subdir('build-aux')
subdir('data')
