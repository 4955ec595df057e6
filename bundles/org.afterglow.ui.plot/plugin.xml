<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.afterglow.ui.plot.view" name="%view" category="org.afterglow.views" icon="icons/plot.svg" class="org.afterglow.ui.plot.internal.PlotView"/>
    <view id="org.afterglow.ui.plot.history" name="%view.history" category="org.afterglow.views" icon="icons/history.svg" class="org.afterglow.ui.plot.internal.history.HistoryView"/>
    <view id="org.afterglow.ui.plot.compare" name="%view.compare" category="org.afterglow.views" icon="icons/compare.svg" restorable="false" class="org.afterglow.ui.plot.internal.CompareView"/>
  </extension>
  <!-- Beside the editors, since in the terminal's own stack a plot could not come forward. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.afterglow.ui.plot.view" relationship="right" relative="org.eclipse.ui.editorss" ratio="0.5" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <view id="org.afterglow.ui.plot.view" relationship="right" relative="org.eclipse.ui.editorss" ratio="0.5" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.cdt.ui.CPerspective">
      <view id="org.afterglow.ui.plot.view" relationship="right" relative="org.eclipse.ui.editorss" ratio="0.5" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.python.pydev.ui.PythonPerspective">
      <view id="org.afterglow.ui.plot.view" relationship="right" relative="org.eclipse.ui.editorss" ratio="0.5" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.afterglow.rcp.perspective">
      <view id="org.afterglow.ui.plot.view" relationship="stack" relative="org.eclipse.ui.editorss" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="*">
      <view id="org.afterglow.ui.plot.history" relationship="stack" relative="org.eclipse.ui.editorss" visible="false"/>
      <view id="org.afterglow.ui.plot.compare" relationship="stack" relative="org.eclipse.ui.editorss" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.afterglow.ui.plot.tektronix" name="%contentType" file-extensions="tek,plt,4014,hpgl,hpg,hgl,regis,rgs,six,sixel"
        describer="org.afterglow.ui.plot.internal.PlotDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.afterglow.ui.plot.editor" name="%editor" icon="icons/plot.svg" default="true" class="org.afterglow.ui.plot.internal.PlotEditor">
      <contentTypeBinding contentTypeId="org.afterglow.ui.plot.tektronix"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.afterglow.ui.plot.fileFactory" class="org.afterglow.ui.plot.internal.PlotFileFactory"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.afterglow.export" name="%category"/>
    <wizard id="org.afterglow.ui.plot.exportWizard" name="%wizard" category="org.afterglow.export" icon="icons/plot.svg"
        class="org.afterglow.ui.plot.internal.ExportWizard">
      <description>%wizard.description</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.afterglow.ui.plot.context" name="%context" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afterglow.ui.plot.open" categoryId="org.afterglow.commands" name="%command.open"
        defaultHandler="org.afterglow.ui.plot.internal.OpenFileHandler"/>
    <command id="org.afterglow.ui.plot.sample" categoryId="org.afterglow.commands" name="%command.sample"
        defaultHandler="org.afterglow.ui.plot.internal.SampleHandler"/>
    <command id="org.afterglow.ui.plot.export" categoryId="org.afterglow.commands" name="%command.export"/>
    <command id="org.afterglow.ui.plot.copy" categoryId="org.afterglow.commands" name="%command.copy"/>
    <command id="org.afterglow.ui.plot.print" categoryId="org.afterglow.commands" name="%command.print"/>
    <command id="org.afterglow.ui.plot.previous" categoryId="org.afterglow.commands" name="%command.previous"/>
    <command id="org.afterglow.ui.plot.next" categoryId="org.afterglow.commands" name="%command.next"/>
    <command id="org.afterglow.ui.plot.pin" categoryId="org.afterglow.commands" name="%command.pin"/>
    <command id="org.afterglow.ui.plot.delete" categoryId="org.afterglow.commands" name="%command.delete"/>
    <command id="org.afterglow.ui.plot.showPage" categoryId="org.afterglow.commands" name="%command.showPage"/>
    <command id="org.afterglow.ui.plot.name" categoryId="org.afterglow.commands" name="%command.name"/>
    <command id="org.afterglow.ui.plot.compare" categoryId="org.afterglow.commands" name="%command.compare"/>
    <command id="org.afterglow.ui.plot.overlay" categoryId="org.afterglow.commands" name="%command.overlay"/>
    <command id="org.afterglow.ui.plot.comparePrevious" categoryId="org.afterglow.commands" name="%command.comparePrevious"/>
    <command id="org.afterglow.ui.plot.showHistory" categoryId="org.afterglow.commands" name="%command.showHistory"
        defaultHandler="org.afterglow.ui.plot.internal.history.HistoryHandler"/>
    <command id="org.afterglow.ui.plot.erase" categoryId="org.afterglow.commands" name="%command.erase"/>
    <command id="org.afterglow.ui.plot.zoomIn" categoryId="org.afterglow.commands" name="%command.zoomIn"/>
    <command id="org.afterglow.ui.plot.zoomOut" categoryId="org.afterglow.commands" name="%command.zoomOut"/>
    <command id="org.afterglow.ui.plot.fit" categoryId="org.afterglow.commands" name="%command.fit"/>
    <command id="org.afterglow.ui.plot.stay" categoryId="org.afterglow.commands" name="%command.stay"/>
    <command id="org.afterglow.ui.plot.play" categoryId="org.afterglow.commands" name="%command.play"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afterglow.ui.plot.export" class="org.afterglow.ui.plot.internal.TerminalPlotHandler">
      <activeWhen><with variable="activePartId"><equals value="org.afterglow.ui.terminal.view"/></with></activeWhen>
    </handler>
    <handler commandId="org.afterglow.ui.plot.print" class="org.afterglow.ui.plot.internal.TerminalPlotHandler">
      <activeWhen><with variable="activePartId"><equals value="org.afterglow.ui.terminal.view"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.print" class="org.afterglow.ui.plot.internal.TerminalPlotHandler">
      <activeWhen><with variable="activePartId"><equals value="org.afterglow.ui.terminal.view"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+E" commandId="org.afterglow.ui.plot.export" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.afterglow.ui.plot.copy" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+P" commandId="org.afterglow.ui.plot.print" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.afterglow.ui.plot.print" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.afterglow.ui.plot.zoomIn" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.afterglow.ui.plot.zoomIn" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.afterglow.ui.plot.zoomOut" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.afterglow.ui.plot.fit" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+Z" commandId="org.afterglow.ui.common.undo" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+H" commandId="org.afterglow.ui.plot.showHistory" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+DEL" commandId="org.afterglow.ui.plot.delete" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F7" commandId="org.eclipse.ui.window.previousView" contextId="org.afterglow.ui.plot.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
