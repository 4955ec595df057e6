<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.tm.terminal.control.connectors">
    <connector id="org.afterglow.connectors.local" name="%local" class="org.afterglow.connectors.internal.LocalConnector"/>
    <connector id="org.afterglow.connectors.ssh" name="%ssh" class="org.afterglow.connectors.internal.ssh.SshConnector"/>
    <connector id="org.afterglow.connectors.telnet" name="%telnet" class="org.afterglow.connectors.internal.TelnetConnector"/>
    <connector id="org.afterglow.connectors.tcp" name="%tcp" class="org.afterglow.connectors.internal.TcpConnector"/>
    <connector id="org.afterglow.connectors.serial" name="%serial" class="org.afterglow.connectors.internal.SerialConnector"/>
    <connector id="org.afterglow.connectors.replay" name="%replay" class="org.afterglow.connectors.internal.ReplayConnector"/>
  </extension>
</plugin>
