<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trimem</groupId>
    <artifactId>trimem-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>trimem-model-mor</artifactId>
  <description>Sparse mixtures of regressions.</description>

  <dependencies>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-numerics</artifactId>
    </dependency>
  </dependencies>
</project>
