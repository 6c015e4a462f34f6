scene_test_dep = declare_dependency(sources: files('scene-support.c'), dependencies: scene_dep)
tree_test_dep = declare_dependency(sources: files('tree-support.c'), dependencies: scene_test_dep)

unit_tests += [
  ['ui/scene/export', [scene_test_dep, xml_dep]],
  ['ui/scene/layout', scene_test_dep],
  ['ui/scene/markup', scene_dep],
  ['ui/scene/paint', scene_test_dep],
  ['ui/scene/scene', scene_test_dep],
  ['ui/scene/tikz', scene_test_dep],
  ['ui/scene/tree-export', [tree_test_dep, xml_dep]],
  ['ui/scene/tree-layout', tree_test_dep],
  ['ui/scene/tree-scene', tree_test_dep],
]
