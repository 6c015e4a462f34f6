core_sources += files(
  'analysis.c',
  'cfg.c',
  'cnf.c',
  'derivation-read.c',
  'derivation.c',
  'earley.c',
  'epsilon-rules.c',
  'follow.c',
  'forest-graph.c',
  'forest-order.c',
  'forest-pages.c',
  'forest.c',
  'forms.c',
  'gnf.c',
  'hierarchy.c',
  'hint.c',
  'left-corners.c',
  'left-factor.c',
  'left-recursion.c',
  'reshape.c',
  'rule-names.c',
  'rule-set.c',
  'rule-steps.c',
  'unit-rules.c',
  'useless.c',
  'words.c',
)


subdir('closure')
subdir('tables')
core_sources += files('facts.c', 'pumping.c', 'tree-check.c')
