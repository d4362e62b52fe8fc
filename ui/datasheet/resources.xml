<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/datasheet">
    <file>datasheet-page.ui</file>
  </gresource>
</gresources>
