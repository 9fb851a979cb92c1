<?xml version="1.0" encoding="UTF-8"?>
<!-- Installed with the jars that DetectJars.java makes. The build at the root fills in the values. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.wildling</groupId>
  <artifactId>wildling-detect</artifactId>
  <version>${project.version}</version>
  <name>Wildling, detection only</name>
  <description>Says which language a text is in. It has no dependencies.</description>
  <url>${project.home}</url>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
    <license>
      <name>CC-BY-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-sa/4.0/</url>
      <comments>The bundled language model.</comments>
    </license>
  </licenses>
  <developers>
    <developer>
      <name>The Wildling maintainers</name>
    </developer>
  </developers>
  <scm>
    <connection>scm:git:${project.home}.git</connection>
    <url>${project.home}</url>
  </scm>
</project>
