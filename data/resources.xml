<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope">
    <file>panels/B101AW02-V0.json</file>
    <file>panels/B101EW01-V0.json</file>
    <file>panels/B156XTN04.3.json</file>
    <file>panels/G101STN01.C.json</file>
    <file>examples/fault-boot-flash.panelscope</file>
    <file>examples/fault-dark-backlight.panelscope</file>
    <file>examples/fault-dim-picture.panelscope</file>
    <file>examples/fault-four-ramps.panelscope</file>
    <file>examples/fault-ghost-image.panelscope</file>
    <file>examples/good-b101aw02-v0.panelscope</file>
    <file>examples/good-b101ew01-v0.panelscope</file>
    <file>examples/good-b156xtn04-3.panelscope</file>
    <file>examples/good-g101stn01-c.panelscope</file>
  </gresource>
  <gresource prefix="/org/panelscope/Panelscope/icons/scalable/apps">
    <file alias="org.panelscope.Panelscope.svg">icons/org.panelscope.Panelscope.svg</file>
    <file alias="org.panelscope.Panelscope-symbolic.svg">icons/org.panelscope.Panelscope-symbolic.svg</file>
  </gresource>
</gresources>
