<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/picture">
    <file>fault-gallery.ui</file>
    <file>photometer-sheet.ui</file>
    <file>picture-page.ui</file>
    <file>stage.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
