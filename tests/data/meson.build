validate = find_program('validate')

test('data/desktop-entry', validate, args: ['desktop-file-validate', desktop_entry])
test(
  'data/schema',
  validate,
  args: ['glib-compile-schemas', '--strict', '--dry-run', meson.project_source_root() / 'data'],
)
