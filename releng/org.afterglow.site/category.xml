<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="afterglow" label="Afterglow"/>
  <feature id="org.afterglow.feature">
    <category name="afterglow"/>
  </feature>
  <!-- The one bundle that the feature needs and an Eclipse Platform lacks. Libraries are private to the bundle that uses them. -->
  <bundle id="org.eclipse.tm.terminal.control"/>
</site>
