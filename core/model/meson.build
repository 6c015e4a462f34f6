core_sources += files(
  'annotations.c',
  'document.c',
  'drawing.c',
  'edits.c',
  'grammar.c',
  'kind.c',
  'label-text.c',
  'machine.c',
  'regex-print.c',
  'regex.c',
  'snapshot.c',
  'tree.c',
)
