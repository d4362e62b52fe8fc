<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/timing">
    <file>solver-form.ui</file>
    <file>timing-page.ui</file>
  </gresource>
</gresources>
