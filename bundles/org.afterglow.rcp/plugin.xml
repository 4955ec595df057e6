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
      <property name="windowImages" value="icons/afterglow.svg"/>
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
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="window" label="%menu.window">
        <command commandId="org.eclipse.ui.views.showView" label="%menu.plotView">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.afterglow.ui.plot.view"/>
        </command>
        <separator name="preferences" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
      <menu id="help" label="%menu.help">
        <command commandId="org.afterglow.ui.plot.sample"/>
        <command commandId="org.eclipse.ui.help.aboutAction"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
