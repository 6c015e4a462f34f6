unit_tests += [
  ['core/grammar/analysis', []],
  ['core/grammar/earley', []],
]
