<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.tm.terminal.control.connectors">
    <connector id="org.afterglow.connectors.local" name="%local" class="org.afterglow.connectors.internal.LocalConnector"/>
  </extension>
</plugin>
