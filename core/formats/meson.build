core_sources += files(
  'regex-builder.c',
)
