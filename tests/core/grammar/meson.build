unit_tests += [
  ['core/grammar/analysis', []],
  ['core/grammar/derivation', []],
  ['core/grammar/earley', []],
  ['core/grammar/forms', []],
  ['core/grammar/forest', []],
  ['core/grammar/hint', []],
  ['core/grammar/tables', []],
  ['core/grammar/words', []],
]
unit_tests += [['core/grammar/facts', []], ['core/grammar/pumping', []]]
unit_tests += [['core/grammar/hint-upward', []]]
