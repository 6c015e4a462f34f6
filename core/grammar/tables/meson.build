core_sources += files(
  'augmented.c',
  'examples.c',
  'first-follow.c',
  'll1-parse.c',
  'll1.c',
  'lr-automaton.c',
  'lr-items.c',
  'lr-parse.c',
  'lr.c',
  'moves.c',
  'telling.c',
)
