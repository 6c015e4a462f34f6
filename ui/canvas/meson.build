ui_sources += files(
  'canvas-drag.c',
  'canvas-editor.c',
  'canvas-keys.c',
  'canvas-menu.c',
  'canvas-paint.c',
  'canvas-pointer.c',
  'canvas-scene.c',
  'canvas.c',
  'marks.c',
  'tree-canvas.c',
  'viewport.c',
)
