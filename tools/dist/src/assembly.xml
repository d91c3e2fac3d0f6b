<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>dist</id>
  <formats>
    <format>zip</format>
  </formats>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.zerocross:zerocross-commons-math</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.zerocross:zerocross-commons-math</include>
      </includes>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>src/bin/zerocross</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/bin/zerocross.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>CONTRIBUTING.md</include>
        <include>docs/**</include>
        <!-- At their paths in the checkout, which the manual's links and commands use. -->
        <include>examples/data/**</include>
        <include>examples/src/main/**</include>
        <include>examples/plugin/pom.xml</include>
        <include>examples/plugin/src/**</include>
      </includes>
    </fileSet>
    <!-- And once more, at a path that is short to type. -->
    <fileSet>
      <directory>../../examples/src/main/java/org/zerocross/examples</directory>
      <outputDirectory>examples</outputDirectory>
      <excludes>
        <exclude>package-info.java</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
