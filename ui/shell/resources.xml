<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui/shell">
    <file>finding-row.ui</file>
    <file>findings-list.ui</file>
    <file>key-row.ui</file>
    <file>page-layout.ui</file>
    <file>shortcuts.ui</file>
    <file>style.css</file>
    <file>table-card.ui</file>
    <file>verdict-button.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
