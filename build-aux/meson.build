operations_page_maker = executable(
  'operations-page',
  'operations-page.c',
  operation_names_sources,
  dependencies: core_dep,
)

operations_page = custom_target(
  output: 'operations.md',
  command: operations_page_maker,
  capture: true,
)

committed_operations_page = meson.project_source_root() / 'docs/operations.md'

run_target('update-operations-page', command: ['cp', operations_page, committed_operations_page])
