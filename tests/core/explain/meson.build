unit_tests += [
  ['core/explain/markdown', []],
]
