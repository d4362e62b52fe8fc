<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/editor">
    <file>panel-editor.ui</file>
    <file>panel-preview.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
