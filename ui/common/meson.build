ui_sources += files(
  'index-model.c',
  'job-bar.c',
  'job.c',
  'palette.c',
  'sheet.c',
  'widgets.c',
)
