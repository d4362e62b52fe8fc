<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/link">
    <file>link-page.ui</file>
    <file>recording-group.ui</file>
  </gresource>
</gresources>
