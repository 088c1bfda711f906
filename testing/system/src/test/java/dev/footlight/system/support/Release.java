package dev.footlight.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.server.support.Child;
import dev.footlight.server.support.ServerTest;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A release's {@code footlight} command, compiled from the repository's history. */
public final class Release {
  private final Path folder;
  private final List<String> classPath = new ArrayList<>();

  /** It runs on today's libraries, so that building it takes seconds and no network. */
  public Release(String commit, Path folder) throws IOException {
    this.folder = folder;
    var archive = folder.resolve("release.tar").toString();
    Child.run(
        folder,
        "git",
        "-C",
        ServerTest.PROJECT.toString(),
        "archive",
        "-o",
        archive,
        commit,
        "core",
        "viewmodel",
        "desktop");
    Child.run(folder, "tar", "-xf", archive, "-C", folder.toString());
    var classes = Files.createDirectory(folder.resolve("classes")).toString();
    classPath.add(classes);
    classPath.addAll(find(".*/src/main/resources"));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            entry ->
                entry.endsWith(".jar")
                    && !Path.of(entry).getFileName().toString().startsWith("footlight"))
        .forEach(classPath::add);
    compileInto(classes);
  }

  private List<String> find(String pattern) throws IOException {
    try (var files = Files.walk(folder)) {
      return files.map(Path::toString).filter(file -> file.matches(pattern)).toList();
    }
  }

  private void compileInto(String classes) throws IOException {
    var arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes,
                "-cp",
                String.join(File.pathSeparator, classPath)));
    arguments.addAll(find(".*/src/main/java/.*\\.java"));
    var errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors::toString).isZero();
  }

  public Child start(Object... arguments) {
    var words = Stream.of(arguments).map(Object::toString).toList();
    return new Child(
        folder,
        FootlightProcess.command(
            folder, List.of(), String.join(File.pathSeparator, classPath), words));
  }
}
