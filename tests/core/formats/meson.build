unit_tests += [['core/formats/notation', []]]
unit_tests += [
  ['core/formats/att', []],
  ['core/formats/dot', []],
  ['core/formats/file', []],
  ['core/formats/format', []],
  ['core/formats/jflap-read', []],
  ['core/formats/jflap-write', []],
  ['core/formats/text', []],
]
unit_tests += [['core/formats/rule-lines', []]]
