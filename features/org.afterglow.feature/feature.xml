<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.afterglow.feature" label="Afterglow" version="0.1.0.qualifier" provider-name="Afterglow">
  <description>A terminal view and a Tektronix 4014 plot view with export to SVG, PDF and PNG.</description>
  <plugin id="org.afterglow.support" version="0.0.0"/>
  <plugin id="org.afterglow.emulation" version="0.0.0"/>
  <plugin id="org.afterglow.hardcopy" version="0.0.0"/>
  <plugin id="org.afterglow.connection" version="0.0.0"/>
  <plugin id="org.afterglow.connectors" version="0.0.0"/>
  <plugin id="org.afterglow.ui.common" version="0.0.0"/>
  <plugin id="org.afterglow.ui.setup" version="0.0.0"/>
  <plugin id="org.afterglow.ui.terminal" version="0.0.0"/>
  <plugin id="org.afterglow.ui.plot" version="0.0.0"/>
</feature>
