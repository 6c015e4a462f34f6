data_dir = get_option('datadir')

desktop_entry = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: meson.project_source_root() / 'po',
  install: true,
  install_dir: data_dir / 'applications',
)

install_data('icons' / app_id + '.svg', install_dir: data_dir / 'icons/hicolor/scalable/apps')
install_data(
  'icons' / app_id + '-symbolic.svg',
  install_dir: data_dir / 'icons/hicolor/symbolic/apps',
)

schema = app_id + '.gschema.xml'
install_data(schema, install_dir: data_dir / 'glib-2.0/schemas')

# For programs that run from the build folder: point GSETTINGS_SCHEMA_DIR at its data/.
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema)

gnome.post_install(glib_compile_schemas: true)
