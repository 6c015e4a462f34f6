core_sources += files(
  'closure-rows.c',
  'compare.c',
  'cyk-rows.c',
  'normal-form-rows.c',
  'operations.c',
  'properties.c',
  'pumping-rows.c',
  'question-rows.c',
  'report-rows.c',
  'regular-rows.c',
  'table-rows.c',
  'word-search.c',
)
