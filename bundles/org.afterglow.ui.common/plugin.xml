<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.afterglow.views" name="%afterglow"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.afterglow.commands" name="%afterglow"/>
    <command id="org.afterglow.ui.common.undo" categoryId="org.afterglow.commands" name="%command.undo"/>
  </extension>
</plugin>
