<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.entrain</groupId>
    <artifactId>entrain</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>spark</artifactId>
  <name>Entrain spark</name>
  <description>Runs a sweep on Apache Spark.</description>

  <properties>
    <entrain.main>io.entrain.spark.SparkSweep</entrain.main>
    <skipTests>false</skipTests>
    <!-- The oldest line of Spark 4, whose Guava 14 is the worst clash. -->
    <spark.version>4.0.1</spark.version>
    <spark.home>${project.build.directory}/spark-${spark.version}</spark.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.entrain</groupId>
      <artifactId>app</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions>
        <!-- Or Spark's versions of these would be bundled in place of ours. -->
        <exclusion>
          <groupId>com.google.protobuf</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.module</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/entrain-spark.jar</outputFile>
              <!-- Spark's own versions come first on the class path. Guice stays put, since plug-ins name it. -->
              <relocations>
                <relocation>
                  <pattern>com.google.common.</pattern>
                  <shadedPattern>io.entrain.internal.shaded.guava.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.protobuf.</pattern>
                  <shadedPattern>io.entrain.internal.shaded.protobuf.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson.</pattern>
                  <shadedPattern>io.entrain.internal.shaded.jackson.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.objectweb.asm.</pattern>
                  <shadedPattern>io.entrain.internal.shaded.asm.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>io.entrain.internal.shaded.commons.</shadedPattern>
                </relocation>
              </relocations>
              <artifactSet>
                <excludes>
                  <exclude>org.slf4j:slf4j-api</exclude>
                </excludes>
              </artifactSet>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>spark-home</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>${maven.home}/bin/mvn</executable>
              <arguments>
                <argument>--batch-mode</argument>
                <argument>--quiet</argument>
                <argument>--file=src/test/spark-home/pom.xml</argument>
                <argument>-Dmaven.repo.local=${settings.localRepository}</argument>
                <argument>-Dspark.version=${spark.version}</argument>
                <argument>-DoutputDirectory=${spark.home}/jars</argument>
                <argument>dependency:copy-dependencies</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <spark.home>${spark.home}</spark.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
