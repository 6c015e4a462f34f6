core_sources += files(
  'compare.c',
  'normal-form-rows.c',
  'operations.c',
  'properties.c',
  'regular-rows.c',
  'word-search.c',
)
