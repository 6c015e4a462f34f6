<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/nerode/Nerode">
    <file>style.css</file>
    <file>style-dark.css</file>
    <file>syntax/nerode.lang</file>
    <file>examples/ends-with-ab.nerode</file>
    <file>examples/multiples-of-3.nerode</file>
    <file>examples/no-double-b.nerode</file>
    <file>examples/redundant-states.nerode</file>
    <file>examples/signed-numerals.nerode</file>
    <file>examples/vending-machine.nerode</file>
    <file>ui/canvas-menus.ui</file>
    <file>ui/compare-box.ui</file>
    <file>ui/diagram-view.ui</file>
    <file>ui/document-item.ui</file>
    <file>ui/export-popover.ui</file>
    <file>ui/job-bar.ui</file>
    <file>ui/operation-row.ui</file>
    <file>ui/page.ui</file>
    <file>ui/parse-view.ui</file>
    <file>ui/properties-panel.ui</file>
    <file>ui/run-bar.ui</file>
    <file>ui/run-panel.ui</file>
    <file>ui/sheet.ui</file>
    <file>ui/status-line.ui</file>
    <file>ui/steps-view.ui</file>
    <file>ui/test-row.ui</file>
    <file>ui/tests-panel.ui</file>
    <file>ui/text-view.ui</file>
    <file>ui/transform-panel.ui</file>
    <file>ui/tree-menus.ui</file>
    <file>ui/trees-view.ui</file>
    <file>ui/welcome.ui</file>
    <file>ui/window.ui</file>
    <file alias="icons/scalable/apps/app.nerode.Nerode.svg">app.nerode.Nerode.svg</file>
  </gresource>
</gresources>
