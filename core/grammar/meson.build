core_sources += files(
  'analysis.c',
  'cfg.c',
  'derivation-read.c',
  'derivation.c',
  'earley.c',
  'forest-graph.c',
  'forest-order.c',
  'forest-pages.c',
  'forest.c',
  'hierarchy.c',
  'hint.c',
)
