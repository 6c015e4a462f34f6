window_lib = static_library(
  'nerode-window',
  files(
    'application.c',
    'export-popover.c',
    'page.c',
    'recent-files.c',
    'welcome.c',
    'window-actions.c',
    'window-close.c',
    'window-open.c',
    'window-save.c',
    'window.c',
  ),
  dependencies: ui_dep,
)

window_dep = declare_dependency(
  link_with: window_lib,
  link_whole: resources_lib,
  dependencies: ui_dep,
)
