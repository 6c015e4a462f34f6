core_sources += files(
  'analysis.c',
  'cfg.c',
  'earley.c',
  'hierarchy.c',
)
