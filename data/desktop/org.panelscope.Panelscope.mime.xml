<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-panelscope-design">
    <comment>Panelscope design</comment>
    <sub-class-of type="application/json"/>
    <generic-icon name="org.panelscope.Panelscope"/>
    <glob pattern="*.panelscope"/>
  </mime-type>
</mime-info>
