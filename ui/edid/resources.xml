<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/edid">
    <file>edid-page.ui</file>
    <file>field-editor.ui</file>
    <file>field-tree.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
