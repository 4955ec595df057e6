<?xml version="1.0" encoding="UTF-8"?>
<!-- HP-GL is known to the desktop already. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="image/x-tektronix">
    <comment>Tektronix plot</comment>
    <glob pattern="*.tek"/>
    <glob pattern="*.4014"/>
  </mime-type>
  <mime-type type="image/x-regis">
    <comment>ReGIS drawing</comment>
    <glob pattern="*.regis"/>
    <glob pattern="*.rgs"/>
  </mime-type>
  <mime-type type="image/x-sixel">
    <comment>Sixel image</comment>
    <glob pattern="*.six"/>
    <glob pattern="*.sixel"/>
  </mime-type>
</mime-info>
