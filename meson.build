project(
  'nerode',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.62.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'app.nerode.Nerode'

config = configuration_data()
config.set_quoted('NRD_APP_ID', app_id)
config.set_quoted('NRD_VERSION', meson.project_version())
config.set_quoted('NRD_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-DGETTEXT_PACKAGE="nerode"',
  '-DG_LOG_DOMAIN="Nerode"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wwrite-strings',
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

root_include = include_directories('.')

# Each layer sees only the dependencies it names, which keeps includes pointing one way.
math_dep = cc.find_library('m', required: false)
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gmp_dep = dependency('gmp', include_type: 'system')
json_dep = dependency('json-glib-1.0', include_type: 'system')
xml_dep = dependency('libxml-2.0', include_type: 'system')
pango_dep = dependency('pangocairo', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
sourceview_dep = dependency('gtksourceview-5', include_type: 'system')

subdir('po')
subdir('data')
subdir('resources')
subdir('core')
subdir('ui')
subdir('app')
subdir('build-aux')
subdir('tests')
