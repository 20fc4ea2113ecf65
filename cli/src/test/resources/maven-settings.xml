<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets the example builds copy from the usual local repository, without writing to it. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <profiles>
    <profile>
      <id>usual</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <repositories>
        <repository>
          <id>usual</id>
          <url>${usualRepository}</url>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>usual</id>
          <url>${usualRepository}</url>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
</settings>
