unit_tests += [
  ['core/run/decider', []],
  ['core/run/run', []],
]
