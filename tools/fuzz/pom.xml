<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.wildling</groupId>
    <artifactId>wildling-tools</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wildling-fuzz</artifactId>
  <name>Wildling fuzz targets</name>
  <description>Jazzer targets for the parsers. Not published.</description>
  <properties>
    <module.name>io.wildling.fuzz</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
    </dependency>
  </dependencies>
</project>
