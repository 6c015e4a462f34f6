core_sources += files(
  'compare.c',
  'operations.c',
  'properties.c',
  'word-search.c',
)
