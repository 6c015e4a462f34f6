unit_tests += [
  ['core/operations/closure', []],
  ['core/operations/closure-examples', []],
  ['core/operations/compare', []],
  ['core/operations/operations', []],
  ['core/operations/product', []],
  ['core/operations/properties', []],
  ['core/operations/reports', []],
  ['core/operations/rewriting', []],
]
