core_sources += files(
  'explanation.c',
  'markdown.c',
  'phrase.c',
  'state-table.c',
  'table.c',
)
