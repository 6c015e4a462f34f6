# These send real pointer and key events, so each needs a display to itself.
driver_dependencies = [support_dep, window_dep, dependency('gtk4-x11', include_type: 'system')]
driver_lib = static_library('nerode-test-driver', 'driver.c', dependencies: driver_dependencies)

window_env = test_env
window_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')
window_env.set('GDK_BACKEND', 'x11')
window_env.set('GSK_RENDERER', 'cairo')
window_env.set('GTK_A11Y', 'none')
window_env.set('GTK_USE_PORTAL', '0')
window_env.set('GIO_USE_VFS', 'local')
window_env.set('DBUS_SESSION_BUS_ADDRESS', 'disabled:')

foreach name : ['files', 'gestures', 'homework', 'panels', 'trees']
  test(
    'app/window/' + name,
    find_program('with-display'),
    args: executable(name, name + '.c', link_with: driver_lib, dependencies: driver_dependencies),
    depends: compiled_schemas,
    env: window_env,
    is_parallel: false,
    protocol: 'tap',
    timeout: 600,
  )
endforeach
