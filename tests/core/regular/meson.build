unit_tests += [
  ['core/regular/conversions', []],
  ['core/regular/deterministic', []],
  ['core/regular/steps', []],
]
