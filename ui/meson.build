subdir('scene')

ui_sources = []

subdir('common')
subdir('canvas')
subdir('views')
subdir('panels')

ui_dependencies = [scene_dep, adwaita_dep, sourceview_dep]
ui_lib = static_library('nerode-ui', ui_sources, dependencies: ui_dependencies)
ui_dep = declare_dependency(link_with: ui_lib, dependencies: ui_dependencies)
