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

  <artifactId>zerocross-plugin-tests</artifactId>
  <description>Tests of the packaged jars: the example plugin, and each way to install solvers</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-commons-math</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.zerocross</groupId>
      <artifactId>zerocross-test-models</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The example's own build has no type checker, so it is compiled here too, but kept off the tests' class path. -->
    <sourceDirectory>../../examples/plugin/src/main/java</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <outputDirectory>${project.build.directory}/checked-example</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <maven.repository>${settings.localRepository}</maven.repository>
            <project.version>${project.version}</project.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
