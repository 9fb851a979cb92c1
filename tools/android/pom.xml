<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.wildling</groupId>
    <artifactId>wildling-tools</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wildling-android-check</artifactId>
  <name>Wildling's Android check</name>
  <description>Checks that detection calls only what Android's API 26 has. Not published.</description>
  <properties>
    <module.name>io.wildling.android</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>7.7.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>detection-classes</id>
            <phase>compile</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>wildling</includeArtifactIds>
              <includes>io/wildling/*.class,**/text/*.class,**/tag/*.class,**/hash/*.class,**/model/*.class,**/score/*.class,**/ModelLoader.class,**/io/Binary*.class,**/io/Resources*.class,**/io/Problems.class,**/io/Portable.class</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.28</version>
        <configuration>
          <!-- The platform, and the small methods that Android's compiler supplies to every app. -->
          <signature>
            <groupId>com.toasttab.android</groupId>
            <artifactId>gummy-bears-api-26</artifactId>
            <version>0.12.0</version>
          </signature>
          <!-- It also rewrites records. -->
          <ignores>java.lang.Record</ignores>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
