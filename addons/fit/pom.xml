<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.zerocross</groupId>
    <artifactId>zerocross-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>zerocross-fit</artifactId>
  <description>Fits parameters to measured data</description>

  <dependencies>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-sensitivity</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-all</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
