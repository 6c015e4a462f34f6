core_sources += files(
  'alphabet.c',
  'budget.c',
  'error.c',
  'sequence-table.c',
  'symbol.c',
  'token.c',
  'word.c',
)
