<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/icons/scalable/actions">
    <file>ps-datasheet-symbolic.svg</file>
    <file>ps-edid-symbolic.svg</file>
    <file>ps-fail-symbolic.svg</file>
    <file>ps-link-symbolic.svg</file>
    <file>ps-pass-symbolic.svg</file>
    <file>ps-picture-symbolic.svg</file>
    <file>ps-power-symbolic.svg</file>
    <file>ps-timing-symbolic.svg</file>
    <file>ps-unmeasured-symbolic.svg</file>
    <file>ps-unspecified-symbolic.svg</file>
    <file>ps-warn-symbolic.svg</file>
  </gresource>
</gresources>
