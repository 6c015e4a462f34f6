core_sources += files(
  'file.c',
  'regex-builder.c',
  'text.c',
)

subdir('notation')
