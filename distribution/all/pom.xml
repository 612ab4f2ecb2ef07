<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trimem</groupId>
    <artifactId>trimem-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>trimem</artifactId>
  <description>The whole library in one dependency: the engine, the table readers and the built-in plugins.</description>

  <dependencies>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-reader-hdf5</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-reader-parquet</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-robust-aggregators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-model-gmm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-model-mor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trimem</groupId>
      <artifactId>trimem-model-missing</artifactId>
    </dependency>
  </dependencies>
</project>
