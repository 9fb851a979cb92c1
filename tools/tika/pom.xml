<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.wildling</groupId>
    <artifactId>wildling-tools</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wildling-tika</artifactId>
  <name>Wildling for Apache Tika</name>
  <description>Wildling as Apache Tika's LanguageDetector.</description>
  <properties>
    <module.name>io.wildling.tika</module.name>
    <lint.except>,-classfile</lint.except>
    <tika.version>3.3.3</tika.version>
    <other.test>Tika4Test</other.test>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.apache.tika</groupId>
      <artifactId>tika-core</artifactId>
      <version>${tika.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <testExcludes>
            <testExclude>**/${other.test}.java</testExclude>
          </testExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- The same source serves both; this only tests it against Tika 4. -->
      <id>tika4</id>
      <properties>
        <tika.version>4.2.0</tika.version>
        <other.test>Tika3Test</other.test>
      </properties>
      <build>
        <directory>target/tika4</directory>
      </build>
    </profile>
  </profiles>
</project>
