<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/present">
    <file>exhibit.ui</file>
    <file>presentation.ui</file>
    <file>showroom.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
