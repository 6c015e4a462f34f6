resources = gnome.compile_resources(
  'nerode-resources',
  'nerode.gresource.xml',
  source_dir: ['.', '../data/icons'],
)

# Link it whole: nothing refers to it, and it registers itself when the program starts.
resources_lib = static_library('nerode-resources', resources, dependencies: gio_dep)
