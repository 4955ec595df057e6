<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.afterglow.rcp.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.afterglow.rcp.application" name="%product">
      <property name="appName" value="%product"/>
      <property name="aboutText" value="%about"/>
      <property name="aboutImage" value="icons/afterglow.svg"/>
      <property name="windowImages" value="icons/afterglow16.svg,icons/afterglow32.svg,icons/afterglow.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension id="masterPassword" name="%masterPassword" point="org.eclipse.equinox.security.secureStorage">
    <provider class="org.afterglow.rcp.internal.MasterPassword" priority="1"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.afterglow.rcp.perspective" name="%product" class="org.afterglow.rcp.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afterglow.rcp.resetLayout" categoryId="org.afterglow.commands" name="%command.resetLayout"
        defaultHandler="org.afterglow.rcp.internal.ResetLayoutHandler"/>
    <command id="org.afterglow.rcp.manual" categoryId="org.afterglow.commands" name="%command.manual"
        defaultHandler="org.afterglow.rcp.internal.help.ManualHandler"/>
    <command id="org.afterglow.rcp.keys" categoryId="org.afterglow.commands" name="%command.keys"
        defaultHandler="org.afterglow.rcp.internal.help.KeysHandler"/>
  </extension>
  <!-- They work without a terminal too. An IDE has other uses for these keys. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+T" commandId="org.afterglow.ui.terminal.new" contextId="org.eclipse.ui.contexts.window" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+N" commandId="org.afterglow.ui.terminal.connect" contextId="org.eclipse.ui.contexts.window" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+H" commandId="org.afterglow.ui.plot.showHistory" contextId="org.eclipse.ui.contexts.window" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.window.preferences" class="org.afterglow.rcp.internal.PreferencesHandler">
      <activeWhen>
        <with variable="activeWorkbenchWindow">
          <instanceof value="org.eclipse.ui.IWorkbenchWindow"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="%view.progress" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Keys" name="%page.keys" class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Views" name="%page.theme" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file">
        <command commandId="org.afterglow.ui.terminal.new"/>
        <menu label="%menu.profiles">
          <dynamic id="org.afterglow.rcp.profiles" class="org.afterglow.ui.terminal/org.afterglow.ui.terminal.internal.ProfileMenu"/>
        </menu>
        <command commandId="org.afterglow.ui.terminal.connect"/>
        <menu label="%menu.recent">
          <dynamic id="org.afterglow.rcp.recent" class="org.afterglow.ui.terminal/org.afterglow.ui.terminal.internal.connect.RecentMenu"/>
        </menu>
        <command commandId="org.afterglow.ui.plot.open"/>
        <separator name="output" visible="true"/>
        <command commandId="org.eclipse.ui.file.export">
          <parameter name="exportWizardId" value="org.afterglow.ui.plot.exportWizard"/>
        </command>
        <command commandId="org.eclipse.ui.file.print"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.restartWorkbench"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="%menu.edit">
        <command commandId="org.afterglow.ui.common.undo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.copy"/>
        <command commandId="org.afterglow.ui.plot.copy"/>
        <command commandId="org.afterglow.ui.terminal.paste"/>
        <command commandId="org.afterglow.ui.terminal.selectAll"/>
        <command commandId="org.afterglow.ui.terminal.selectOutput"/>
        <separator name="find.ext" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.find"/>
        <command commandId="org.afterglow.ui.terminal.previousPrompt"/>
        <command commandId="org.afterglow.ui.terminal.nextPrompt"/>
        <separator name="remove" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.clear"/>
        <command commandId="org.afterglow.ui.plot.delete"/>
      </menu>
      <menu id="terminal" label="%menu.terminal">
        <command commandId="org.afterglow.ui.terminal.splitRight"/>
        <command commandId="org.afterglow.ui.terminal.splitDown"/>
        <command commandId="org.afterglow.ui.terminal.rename"/>
        <command commandId="org.afterglow.ui.terminal.close"/>
        <separator name="tabs" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.nextTab"/>
        <command commandId="org.afterglow.ui.terminal.previousTab"/>
        <separator name="line" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.sendFile"/>
        <command commandId="org.afterglow.ui.terminal.receiveFile"/>
        <separator name="connection" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.restart"/>
        <command commandId="org.afterglow.ui.terminal.disconnect"/>
        <command commandId="org.afterglow.ui.terminal.reset"/>
        <command commandId="org.afterglow.ui.terminal.trace"/>
        <separator name="settings" visible="true"/>
        <command commandId="org.afterglow.ui.terminal.setupKey"/>
        <command commandId="org.afterglow.ui.setup.setUp"/>
      </menu>
      <menu id="window" label="%menu.window">
        <command commandId="org.eclipse.ui.views.showView" label="%menu.plotView">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.afterglow.ui.plot.view"/>
        </command>
        <command commandId="org.afterglow.ui.plot.showHistory"/>
        <command commandId="org.afterglow.rcp.resetLayout"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
      <menu id="help" label="%menu.help">
        <command commandId="org.afterglow.rcp.manual"/>
        <command commandId="org.afterglow.rcp.keys"/>
        <command commandId="org.afterglow.ui.plot.sample"/>
        <separator name="about" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
