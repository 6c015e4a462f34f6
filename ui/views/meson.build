ui_sources += files(
  'diagram-view.c',
  'parse-view.c',
  'status-line.c',
  'steps-view.c',
  'table-view.c',
  'tape.c',
  'text-view.c',
  'thumbnail.c',
  'tree-editor.c',
  'tree-menus.c',
  'trees-view.c',
)
