<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afterglow</groupId>
    <artifactId>afterglow</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.afterglow.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <!-- SWT then notes where each resource is made, which slows painting. -->
    <reportLeaks>true</reportLeaks>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- Null analysis is for the source alone. -->
          <compilerArgs combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.afterglow.runtime.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx512m -Dorg.eclipse.swt.graphics.Resource.reportNonDisposed=${reportLeaks}</argLine>
          <!-- The tests' shells must not run the developer's start-up files, or be killed in the middle of them. -->
          <environmentVariables>
            <HOME>${project.build.directory}/work</HOME>
            <SHELL>/bin/bash</SHELL>
          </environmentVariables>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.afterglow.rcp.product</product>
          <application>org.afterglow.rcp.application</application>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
