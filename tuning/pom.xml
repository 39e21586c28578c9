<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.entrain</groupId>
    <artifactId>entrain</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>tuning</artifactId>
  <name>Entrain tuning</name>
  <description>Plans that are found by simulation.</description>

  <dependencies>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
  </dependencies>
</project>
