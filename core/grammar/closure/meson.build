core_sources += files(
  'combine.c',
  'complement.c',
  'decoder.c',
  'edits.c',
  'inverse.c',
  'parts.c',
  'symbol-map.c',
)
