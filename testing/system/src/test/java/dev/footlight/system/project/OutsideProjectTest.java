package dev.footlight.system.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.server.support.Child;
import dev.footlight.system.support.SystemTest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Projects of a user's own, against what a fresh clone installs. Maven stays offline. */
@Tag("interop")
class OutsideProjectTest extends SystemTest {
  // A version of its own, so that nothing that the user has installed is replaced.
  private static final String VERSION = "0-outside-test";
  private static final Path REPOSITORY = Path.of(System.getProperty("localRepository"));

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void theSchedulerTheKitAndTheClient_workOnTheirOwn() throws Exception {
    var clone = temp.resolve("clone");
    Child.run(temp, "git", "clone", "-q", "file://" + PROJECT, clone.toString());
    try (var files = Files.walk(clone)) {
      for (var pom : files.filter(file -> file.toString().endsWith("pom.xml")).toList()) {
        Files.writeString(
            pom,
            Files.readString(pom)
                .replaceAll(
                    "(footlight-parent</artifactId>\\s*<version>|<footlight.version>)[^<]+",
                    "$1" + VERSION));
      }
    }
    closer.add(OutsideProjectTest::uninstall);
    maven(clone, "-DskipTests", "-pl", "core/client,testing/kit", "-am", "install");
    assertThat(REPOSITORY.resolve("dev/footlight/footlight-client/" + VERSION))
        .isDirectoryContaining("glob:**-sources.jar")
        .isDirectoryContaining("glob:**-javadoc.jar");

    assertThat(maven(project(clone, "scheduler", "footlight-scheduler"), "test"))
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0");

    var client = project(clone, "java-client", "footlight-client");
    var classPath =
        maven(client, "-X", "compile")
            .lines()
            .filter(line -> line.contains("compilePath = ["))
            .findFirst()
            .orElseThrow()
            .replaceAll(".*= \\[|]$", "")
            .replace(", ", File.pathSeparator);
    assertThat(classPath)
        .contains("footlight-client")
        .doesNotContain("javafx", "netty", "sqlite", "guice");
    assertThat(
            Child.run(
                temp,
                Child.JAVA,
                "-cp",
                classPath,
                "dev.footlight.examples.client.Greeter",
                startServer().inviteLink().text(),
                "ana"))
        .contains("ana: Hello from Java");
  }

  private Path project(Path clone, String example, String library) throws IOException {
    var folder = Files.createDirectory(temp.resolve(example));
    var examples = clone.resolve("docs/examples");
    Files.move(examples.resolve(example).resolve("src"), folder.resolve("src"));
    Files.writeString(
        folder.resolve("pom.xml"),
        Files.readString(examples.resolve("your-pom.xml"))
            .replace(">footlight-scheduler<", ">" + library + "<"));
    return folder;
  }

  private String maven(Path project, String... arguments) throws InterruptedException {
    var pom = project.resolve("pom.xml").toString();
    var offline = Stream.of("mvn", "-B", "-o", "-Dmaven.repo.local=" + REPOSITORY, "-f", pom);
    var maven = closer.add(new Child(temp, Stream.concat(offline, Stream.of(arguments)).toList()));
    maven.process.waitFor();
    return maven.assertSucceeds();
  }

  private static void uninstall() throws IOException {
    try (var files = Files.walk(REPOSITORY.resolve("dev/footlight"))) {
      files
          .filter(file -> file.toString().contains(VERSION))
          .sorted(Comparator.reverseOrder())
          .forEach(file -> file.toFile().delete());
    }
  }
}
