core_sources = []

subdir('base')
subdir('model')
subdir('explain')
subdir('regular')
subdir('grammar')
subdir('run')
subdir('formats')
subdir('operations')

core_lib = static_library(
  'nerode-core',
  core_sources,
  include_directories: root_include,
  dependencies: [gio_dep, gmp_dep, math_dep, xml_dep],
)

core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: root_include,
  dependencies: [gio_dep, math_dep],
)
