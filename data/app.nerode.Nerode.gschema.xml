<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="nerode">
  <schema id="app.nerode.Nerode" path="/app/nerode/Nerode/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of the window</summary>
    </key>
    <key name="window-height" type="i">
      <default>800</default>
      <summary>Height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Recently used files, the latest first</summary>
    </key>
    <key name="export-format" type="s">
      <default>'png'</default>
      <summary>File ending of the last export, without the dot</summary>
    </key>
    <key name="export-scale" type="d">
      <default>2.0</default>
      <summary>Pixels of an exported PNG to a unit of the drawing</summary>
    </key>
    <key name="export-transparent" type="b">
      <default>false</default>
      <summary>Whether exported pictures have no background</summary>
    </key>
    <key name="play-speed" type="d">
      <default>1.5</default>
      <summary>Steps a second when a run plays</summary>
    </key>
    <key name="tree-addresses" type="b">
      <default>false</default>
      <summary>Whether the nodes of a tree show their addresses</summary>
    </key>
    <key name="tree-numbered-root" type="b">
      <default>false</default>
      <summary>Whether the address of a root is 1 rather than ε</summary>
    </key>
    <key name="tree-aligned-leaves" type="b">
      <default>false</default>
      <summary>Whether the leaves of a tree stand on one line</summary>
    </key>
  </schema>
</schemalist>
