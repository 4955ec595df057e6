<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afterglow</groupId>
    <artifactId>afterglow</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.afterglow.rcp</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <!-- Help > Manual shows the user's pages. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>manual</targetPath>
        <includes>
          <include>**/*.md</include>
        </includes>
        <excludes>
          <exclude>architecture.md</exclude>
          <exclude>*-design.md</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
