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

  <artifactId>zerocross-all</artifactId>
  <description>The runtime and every built-in solver</description>

  <properties>
    <!-- It has no classes. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-solvers-dopri</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-solvers-rk</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-solvers-adams</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-solvers-stiff</artifactId>
    </dependency>
  </dependencies>
</project>
