unit_tests += [
  ['core/operations/compare', []],
  ['core/operations/operations', []],
  ['core/operations/properties', []],
]
