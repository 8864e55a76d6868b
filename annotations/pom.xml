<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.bitfacts</groupId>
    <artifactId>bitfacts-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bitfacts-annotations</artifactId>
  <name>BitFacts annotations</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Release 8 has no modules: compile everything for 9, then all but module-info for 8. -->
          <execution>
            <id>default-compile</id>
            <configuration>
              <release>9</release>
              <!-- The second pass would not replace it. -->
              <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
            </configuration>
          </execution>
          <execution>
            <id>java-8</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              <excludes>
                <exclude>module-info.java</exclude>
              </excludes>
              <compilerArgs combine.children="append">
                <!-- Recent JDKs call release 8 obsolete. -->
                <arg>-Xlint:-options</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
