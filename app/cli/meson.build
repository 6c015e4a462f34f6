operation_names_sources = files('operation-names.c')

cli_sources = operation_names_sources + files(
  'answer.c',
  'apply.c',
  'arguments.c',
  'budget-options.c',
  'command.c',
  'equiv.c',
  'export.c',
  'info.c',
  'input.c',
  'main.c',
  'operations.c',
  'output.c',
  'parse.c',
  'run.c',
  'word-list.c',
)
