package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HostileFoldersTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
  }

  @ParameterizedTest
  @EnumSource
  void linksThatLeadBackAddNothing(Writer format) throws Exception {
    var inner = folder.sub("inner");
    format
        .files(List.of(new Writer.Labelled("a.png", List.of(new Point(2, 2)))))
        .forEach(inner::write);
    inner.image("images/a.png");
    for (var place : List.of(folder.root(), inner.root(), inner.root().resolve("images"))) {
      for (int i = 0; i < 5; i++) {
        Files.createSymbolicLink(place.resolve("here" + i), Path.of("."));
      }
      Files.createSymbolicLink(place.resolve("above"), Path.of(".."));
    }
    Files.createSymbolicLink(inner.root().resolve("alias"), Path.of("images"));

    var dataset = folder.open("");

    assertThat(dataset.size()).isEqualTo(1);
    assertThat(dataset.imageFile(0)).contains("images/a.png");
    assertThat(dataset.problems()).isEmpty();
  }

  @Test
  void aLinkToImagesElsewhereIsFollowed() throws Exception {
    new Folder(folder.root().resolveSibling("store")).image("deep/a.png");
    folder.write("labels/more/a.txt", "0 .5 .5 1 1 .1 .1 2");
    folder.write("d.yaml", "train: images\nkpt_shape: [1, 3]");
    Files.createDirectory(folder.root().resolve("images"));
    Files.createSymbolicLink(folder.root().resolve("images/more"), Path.of("../../store/deep"));

    assertThat(folder.open("d.yaml").imageFile(0)).contains("images/more/a.png");
  }

  @ParameterizedTest
  @EnumSource(names = {"COCO", "DLIB", "CVAT", "DEEPLABCUT", "TPS"})
  void aHugeImageNameIsOneShortProblem(Writer format) throws Exception {
    for (String piece : List.of("a", "a/", "../", "1.")) {
      var name = piece.repeat(1_000_000 / piece.length()) + "a.png";
      format
          .files(List.of(new Writer.Labelled(name, List.of(new Point(2, 2)))))
          .forEach(folder::write);

      var dataset = folder.open(format.entry());

      assertThat(Folder.problems(dataset))
          .singleElement()
          .asString()
          .contains("not found")
          .hasSizeLessThan(700);
      assertThat(List.of(dataset.name(0), dataset.path(0))).allMatch(text -> text.length() <= 1024);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.json|{\"images\": [], \"x\": |[",
        "a.xml|<annotations>|<a>",
        "a.yaml|kpt_shape: |["
      })
  void nestingPastTheLimitIsSaidPlainly(String file, String start, String level) {
    folder.write(file, start + " " + level.repeat(100_000));

    assertThatThrownBy(() -> folder.open(file))
        .hasMessageContaining("is nested more than 64 levels deep");
  }

  @Test
  void aVideoOfTwoBillionFramesKeepsThoseThatAreDrawn() throws Exception {
    folder.write(
        "a.xml",
        """
        <annotations><meta><task><size>2000000000</size></task></meta><track label="a">
        <points frame="0" keyframe="1" points="1,1"/><points frame="1999999999" keyframe="1" points="2,2"/>
        </track></annotations>
        """);

    var dataset = folder.open("a.xml");

    assertThat(dataset.size()).isEqualTo(2);
    assertThat(Folder.problems(dataset))
        .filteredOn(problem -> problem.contains("1,000,000"))
        .hasSize(2);
  }
}
