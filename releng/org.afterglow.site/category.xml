<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="afterglow" label="Afterglow"/>
  <feature id="org.afterglow.feature">
    <category name="afterglow"/>
  </feature>
  <!-- What the feature needs and a plain Eclipse Platform lacks. -->
  <bundle id="org.eclipse.tm.terminal.control"/>
  <bundle id="wrapped.org.jetbrains.pty4j"/>
  <bundle id="org.jetbrains.kotlin.osgi-bundle"/>
  <bundle id="com.sun.jna"/>
  <bundle id="com.sun.jna.platform"/>
  <bundle id="org.apache.sshd.osgi"/>
  <bundle id="bcprov"/>
  <bundle id="bcpkix"/>
  <bundle id="bcutil"/>
  <bundle id="org.apache.commons.commons-net"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="com.fazecast.jSerialComm"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.simple"/>
  <bundle id="org.apache.aries.spifly.dynamic.bundle"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="org.objectweb.asm.commons"/>
  <bundle id="org.objectweb.asm.tree"/>
  <bundle id="org.objectweb.asm.tree.analysis"/>
  <bundle id="org.objectweb.asm.util"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.apache.commons.commons-logging"/>
</site>
