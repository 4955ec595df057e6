<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.afterglow.ui.terminal.view" name="%view" category="org.afterglow.views" icon="icons/terminal.svg" allowMultiple="true"
        class="org.afterglow.ui.terminal.internal.TerminalView"/>
    <view id="org.afterglow.ui.terminal.traceView" name="%traceView" category="org.afterglow.views" icon="icons/trace.svg" restorable="false"
        class="org.afterglow.ui.terminal.internal.trace.TraceView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <showInPart id="org.afterglow.ui.terminal.view"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.afterglow.ui.terminal.context" name="%context" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afterglow.ui.terminal.new" categoryId="org.afterglow.commands" name="%command.new"
        defaultHandler="org.afterglow.ui.terminal.internal.NewTerminalHandler">
      <commandParameter id="profile" name="%parameter.profile" optional="true"/>
    </command>
    <command id="org.afterglow.ui.terminal.splitRight" categoryId="org.afterglow.commands" name="%command.splitRight"/>
    <command id="org.afterglow.ui.terminal.splitDown" categoryId="org.afterglow.commands" name="%command.splitDown"/>
    <command id="org.afterglow.ui.terminal.rename" categoryId="org.afterglow.commands" name="%command.rename"/>
    <command id="org.afterglow.ui.terminal.close" categoryId="org.afterglow.commands" name="%command.close"/>
    <command id="org.afterglow.ui.terminal.nextTab" categoryId="org.afterglow.commands" name="%command.nextTab"/>
    <command id="org.afterglow.ui.terminal.previousTab" categoryId="org.afterglow.commands" name="%command.previousTab"/>
    <command id="org.afterglow.ui.terminal.openFolder" categoryId="org.afterglow.commands" name="%command.openFolder"
        defaultHandler="org.afterglow.ui.terminal.internal.OpenFolderHandler"/>
    <command id="org.afterglow.ui.terminal.pressKey" categoryId="org.afterglow.commands" name="%command.pressKey">
      <commandParameter id="key" name="%parameter.key" optional="false" values="org.afterglow.ui.terminal.internal.keys.SpecialKeys"/>
    </command>
    <command id="org.afterglow.ui.terminal.copy" categoryId="org.afterglow.commands" name="%command.copy"/>
    <command id="org.afterglow.ui.terminal.paste" categoryId="org.afterglow.commands" name="%command.paste"/>
    <command id="org.afterglow.ui.terminal.selectAll" categoryId="org.afterglow.commands" name="%command.selectAll"/>
    <command id="org.afterglow.ui.terminal.find" categoryId="org.afterglow.commands" name="%command.find"/>
    <command id="org.afterglow.ui.terminal.clear" categoryId="org.afterglow.commands" name="%command.clear"/>
    <command id="org.afterglow.ui.terminal.reset" categoryId="org.afterglow.commands" name="%command.reset"/>
    <command id="org.afterglow.ui.terminal.restart" categoryId="org.afterglow.commands" name="%command.restart"/>
    <command id="org.afterglow.ui.terminal.connect" categoryId="org.afterglow.commands" name="%command.connect"
        defaultHandler="org.afterglow.ui.terminal.internal.ConnectHandler">
      <commandParameter id="profile" name="%parameter.profile" optional="true"/>
      <commandParameter id="model" name="%parameter.model" optional="true"/>
      <commandParameter id="address" name="%parameter.address" optional="true"/>
    </command>
    <command id="org.afterglow.ui.terminal.disconnect" categoryId="org.afterglow.commands" name="%command.disconnect"/>
    <command id="org.afterglow.ui.terminal.record" categoryId="org.afterglow.commands" name="%command.record"/>
    <command id="org.afterglow.ui.terminal.pause" categoryId="org.afterglow.commands" name="%command.pause"/>
    <command id="org.afterglow.ui.terminal.ports" categoryId="org.afterglow.commands" name="%command.ports"/>
    <command id="org.afterglow.ui.terminal.saveScreen" categoryId="org.afterglow.commands" name="%command.saveScreen"/>
    <command id="org.afterglow.ui.terminal.saveScrollback" categoryId="org.afterglow.commands" name="%command.saveScrollback"/>
    <command id="org.afterglow.ui.terminal.setupKey" categoryId="org.afterglow.commands" name="%command.setupKey"/>
    <command id="org.afterglow.ui.terminal.keypad" categoryId="org.afterglow.commands" name="%command.keypad"/>
    <command id="org.afterglow.ui.terminal.graphics" categoryId="org.afterglow.commands" name="%command.graphics"/>
    <command id="org.afterglow.ui.terminal.spool" categoryId="org.afterglow.commands" name="%command.spool"/>
    <command id="org.afterglow.ui.terminal.trace" categoryId="org.afterglow.commands" name="%command.trace"
        defaultHandler="org.afterglow.ui.terminal.internal.trace.ShowTraceHandler"/>
    <command id="org.afterglow.ui.terminal.tracePause" categoryId="org.afterglow.commands" name="%command.tracePause"/>
    <command id="org.afterglow.ui.terminal.traceStay" categoryId="org.afterglow.commands" name="%command.traceStay"/>
    <command id="org.afterglow.ui.terminal.traceClear" categoryId="org.afterglow.commands" name="%command.traceClear"/>
    <command id="org.afterglow.ui.terminal.traceSave" categoryId="org.afterglow.commands" name="%command.traceSave"/>
    <command id="org.afterglow.ui.terminal.zoomIn" categoryId="org.afterglow.commands" name="%command.zoomIn"/>
    <command id="org.afterglow.ui.terminal.zoomOut" categoryId="org.afterglow.commands" name="%command.zoomOut"/>
    <command id="org.afterglow.ui.terminal.zoomReset" categoryId="org.afterglow.commands" name="%command.zoomReset"/>
    <command id="org.afterglow.ui.terminal.pageUp" categoryId="org.afterglow.commands" name="%command.pageUp"/>
    <command id="org.afterglow.ui.terminal.pageDown" categoryId="org.afterglow.commands" name="%command.pageDown"/>
    <command id="org.afterglow.ui.terminal.previousPrompt" categoryId="org.afterglow.commands" name="%command.previousPrompt"/>
    <command id="org.afterglow.ui.terminal.nextPrompt" categoryId="org.afterglow.commands" name="%command.nextPrompt"/>
    <command id="org.afterglow.ui.terminal.selectOutput" categoryId="org.afterglow.commands" name="%command.selectOutput"/>
    <command id="org.afterglow.ui.terminal.sendFile" categoryId="org.afterglow.commands" name="%command.sendFile"/>
    <command id="org.afterglow.ui.terminal.receiveFile" categoryId="org.afterglow.commands" name="%command.receiveFile"/>
    <command id="org.afterglow.ui.terminal.log" categoryId="org.afterglow.commands" name="%command.log"/>
    <command id="org.afterglow.ui.terminal.timeStamps" categoryId="org.afterglow.commands" name="%command.timeStamps"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.afterglow.ui.terminal.openFolder" icon="icons/terminal.svg">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource"/>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+T" commandId="org.afterglow.ui.terminal.new" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+N" commandId="org.afterglow.ui.terminal.connect" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+D" commandId="org.afterglow.ui.terminal.splitRight" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+S" commandId="org.afterglow.ui.terminal.splitDown" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+W" commandId="org.afterglow.ui.terminal.close" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="CTRL+PAGE_DOWN" commandId="org.afterglow.ui.terminal.nextTab" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="CTRL+PAGE_UP" commandId="org.afterglow.ui.terminal.previousTab" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+Z" commandId="org.afterglow.ui.common.undo" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+H" commandId="org.afterglow.ui.plot.showHistory" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.afterglow.ui.terminal.copy" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+V" commandId="org.afterglow.ui.terminal.paste" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+INSERT" commandId="org.afterglow.ui.terminal.paste" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+A" commandId="org.afterglow.ui.terminal.selectAll" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.afterglow.ui.terminal.find" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F3" commandId="org.afterglow.ui.terminal.setupKey" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+K" commandId="org.afterglow.ui.terminal.keypad" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.afterglow.ui.terminal.graphics" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+E" commandId="org.afterglow.ui.plot.export" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.afterglow.ui.setup.setUp" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.afterglow.ui.terminal.zoomIn" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.afterglow.ui.terminal.zoomIn" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.afterglow.ui.terminal.zoomOut" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.afterglow.ui.terminal.zoomReset" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+PAGE_UP" commandId="org.afterglow.ui.terminal.pageUp" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+PAGE_DOWN" commandId="org.afterglow.ui.terminal.pageDown" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+ARROW_UP" commandId="org.afterglow.ui.terminal.previousPrompt" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+ARROW_DOWN" commandId="org.afterglow.ui.terminal.nextPrompt" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+O" commandId="org.afterglow.ui.terminal.selectOutput" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F7" commandId="org.eclipse.ui.window.previousView" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="SCROLL_LOCK" commandId="org.afterglow.ui.terminal.pressKey" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="key" value="NO_SCROLL"/>
    </key>
    <key sequence="PAUSE" commandId="org.afterglow.ui.terminal.pressKey" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="key" value="BREAK"/>
    </key>
    <key sequence="M1+M2+J" commandId="org.afterglow.ui.terminal.pressKey" contextId="org.afterglow.ui.terminal.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="key" value="LINE_FEED"/>
    </key>
  </extension>
</plugin>
