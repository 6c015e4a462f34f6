ui_sources += files(
  'compare-box.c',
  'operation-row.c',
  'properties-panel.c',
  'run-bar.c',
  'run-panel.c',
  'test-row.c',
  'tests-panel.c',
  'transform-panel.c',
)
