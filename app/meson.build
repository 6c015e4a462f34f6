locale_sources = files('setup-locale.c')

subdir('cli')

nerode_cli = executable(
  'nerode-cli',
  cli_sources + locale_sources,
  dependencies: [core_dep, scene_dep, json_dep],
  install: true,
)

# What ./run builds, which leaves the tests out. Every program belongs here.
alias_target('programs', nerode_cli, compiled_schemas)
