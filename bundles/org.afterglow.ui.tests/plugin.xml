<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.tm.terminal.control.connectors">
    <connector id="org.example.greeter" name="Greeter" class="org.afterglow.ui.tests.GreeterConnector"/>
    <connector id="org.example.hidden" name="Hidden" hidden="true" class="org.afterglow.ui.tests.GreeterConnector"/>
    <connector id="org.eclipse.tm.terminal.connector.remote.RemoteConnector" name="Remote" class="org.afterglow.ui.tests.GreeterConnector"/>
  </extension>
</plugin>
