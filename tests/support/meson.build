support_sources = files(
  'brute-force.c',
  'documents.c',
  'formats.c',
  'random-documents.c',
  'tree-checks.c',
)

support_lib = static_library('nerode-test-support', support_sources, dependencies: core_dep)
support_dep = declare_dependency(link_with: support_lib, dependencies: core_dep)
