<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/power">
    <file>capture-tab.ui</file>
    <file>edge-editor.ui</file>
    <file>player.ui</file>
    <file>power-page.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
