<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/power">
    <file>edge-editor.ui</file>
    <file>player.ui</file>
    <file>power-page.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
