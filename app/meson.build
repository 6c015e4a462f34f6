locale_sources = files('setup-locale.c')

subdir('cli')
subdir('window')

nerode = executable('nerode', 'main.c', locale_sources, dependencies: window_dep, install: true)

nerode_cli = executable(
  'nerode-cli',
  cli_sources + locale_sources,
  dependencies: [core_dep, scene_dep, json_dep],
  install: true,
)

# What ./run builds, which leaves the tests out. Every program belongs here.
alias_target('programs', nerode, nerode_cli, compiled_schemas)
