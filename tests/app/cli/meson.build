cli_harness = static_library(
  'nerode-cli-harness',
  'harness.c',
  c_args: '-DNERODE_CLI="@0@"'.format(nerode_cli.full_path()),
  dependencies: [core_dep, json_dep],
)

foreach name : ['apply', 'equiv', 'export', 'info', 'operations', 'parse', 'run', 'usage']
  program = executable(
    name,
    name + '.c',
    link_with: cli_harness,
    dependencies: [core_dep, json_dep, pango_dep],
  )
  test('app/cli' / name, program, depends: nerode_cli, env: test_env, protocol: 'tap', timeout: 300)
endforeach
