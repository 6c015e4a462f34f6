core_sources += files(
  'closure-rows.c',
  'compare.c',
  'normal-form-rows.c',
  'operations.c',
  'properties.c',
  'pumping-rows.c',
  'regular-rows.c',
  'table-rows.c',
  'word-search.c',
)
