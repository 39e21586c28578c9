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

  <artifactId>engine</artifactId>
  <name>Entrain engine</name>
  <description>The Entrain facade: planning, comparing, simulating and sweeping.</description>

  <properties>
    <argLine>-XX:CompileThresholdScaling=4</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>costs</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>solver-greedy</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>solver-milp</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>solver-brute-force</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>lmi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>tuning</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
