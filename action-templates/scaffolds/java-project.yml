# Each key is a path, and its value the file. {{name}} is filled in.
README.md: |
  # {{name}}

  Say here what this project does, and replace `com.example` with your own group.

  ## Usage

  ```sh
  mvn verify
  ```
.gitignore: |
  .DS_Store
  .env
  *.class
  target/
pom.xml: |
  <?xml version="1.0" encoding="UTF-8"?>
  <project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>

    <groupId>com.example</groupId>
    <artifactId>{{name}}</artifactId>
    <version>0.1.0-SNAPSHOT</version>

    <properties>
      <maven.compiler.release>17</maven.compiler.release>
      <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    </properties>

    <dependencies>
      <dependency>
        <groupId>org.junit.jupiter</groupId>
        <artifactId>junit-jupiter</artifactId>
        <version>6.1.3</version>
        <scope>test</scope>
      </dependency>
    </dependencies>

    <build>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <arg>-Xlint:all</arg>
            </compilerArgs>
            <failOnWarning>true</failOnWarning>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <googleJavaFormat/>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </build>
  </project>
src/main/java/com/example/Greeting.java: |
  package com.example;

  /** Words greetings. */
  public final class Greeting {
    private Greeting() {}

    /** Returns the greeting for {@code name}. */
    public static String greet(String name) {
      return "Hello, " + name + "!";
    }
  }
src/test/java/com/example/GreetingTest.java: |
  package com.example;

  import static org.junit.jupiter.api.Assertions.assertEquals;

  import org.junit.jupiter.api.Test;

  class GreetingTest {
    @Test
    void greetsByName() {
      assertEquals("Hello, world!", Greeting.greet("world"));
    }
  }
