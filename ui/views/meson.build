ui_sources += files(
  'diagram-view.c',
  'status-line.c',
  'steps-view.c',
  'table-view.c',
  'tape.c',
  'text-view.c',
  'thumbnail.c',
)
