<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope">
    <file>panels/B101AW02-V0.json</file>
    <file>panels/B101EW01-V0.json</file>
    <file>panels/B156XTN04.3.json</file>
    <file>panels/G101STN01.C.json</file>
  </gresource>
</gresources>
