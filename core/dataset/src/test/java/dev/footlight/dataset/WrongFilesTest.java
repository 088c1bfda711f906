package dev.footlight.dataset;

import static dev.footlight.dataset.Folder.points;
import static dev.footlight.dataset.Folder.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.footlight.model.DatasetException;
import dev.footlight.model.Edge;
import dev.footlight.model.Point;
import dev.footlight.model.Problem;
import dev.footlight.model.Triangle;
import java.awt.image.BufferedImage;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrongFilesTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
    folder.image("a.png");
  }

  @ParameterizedTest
  @EnumSource
  void aMissingImageLeavesItsFrameAndTheOthers(Writer format) throws Exception {
    var points = List.of(new Point(20, 10));
    format
        .files(
            List.of(new Writer.Labelled("a.png", points), new Writer.Labelled("gone.png", points)))
        .forEach(folder::write);
    folder.image(format.imageFolder() + "a.png");
    var dataset = folder.open(format.entry());
    assertThat(dataset.frame(0).image()).isNotEmpty();
    assertThat(dataset.frame(1).image()).isEmpty();
    assertThat(dataset.frame(1).shapes().get(0).isLabelled(0)).isTrue();
    assertThat(dataset.problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.message()).contains("gone", "not found");
              assertThat(problem.frame()).isEqualTo(1);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg"})
  void anImageThatIsCutShortIsAProblem_andOneWithBytesAfterItsEndIsNot(String format)
      throws Exception {
    var whole = Folder.encode(new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB), format);
    folder.write("cut." + format, Arrays.copyOf(whole, whole.length - 20));
    folder.write("padded." + format, Arrays.copyOf(whole, whole.length + 20));
    folder.write("t.tps", "LM=1\n1 1\nIMAGE=cut." + format + "\nLM=1\n1 1\nIMAGE=padded." + format);

    assertThat(problems(folder.open("t.tps")))
        .containsExactly("t.tps:3: The image cut." + format + " is cut short; copy it again.");
  }

  @Test
  void aNamedFileThatIsNoImageIsNeverSent() throws Exception {
    folder.write("secret.png", "a password");
    folder.write("t.tps", "LM=1\n1 1\nIMAGE=secret.png");
    var dataset = folder.open("t.tps");
    assertThat(dataset.frame(0).image()).isEmpty();
    assertThat(problems(dataset))
        .singleElement()
        .asString()
        .startsWith("t.tps:3: The image secret.png cannot be read.");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 2_000_000_000})
  void aWrongCountKeepsThePointsThatAreThere(int declared) throws Exception {
    folder.write("a.pts", "version: 1\nn_points: " + declared + "\n{\n2 2\n3 3\n}");
    folder.write("t.tps", "\nLM=" + declared + "\n1 99\n2 98\nIMAGE=a.png");
    folder.write("a.asf", "\n" + declared + "\n0 0 0.005 0.01\n0 0 0.01 0.02\na.png");
    for (String entry : List.of("a.pts", "t.tps", "a.asf")) {
      assertThat(points(folder.open(entry), 0)).containsExactly("1,1", "2,2");
      assertThat(problems(folder.open(entry)))
          .containsExactly(entry + ":2: Expected " + declared + " points, but found 2.");
    }
  }

  @Test
  void aShortYoloRowKeepsItsPoints() throws Exception {
    folder.image("images/b.png");
    folder.write("labels/b.txt", "\n0 .5 .5 1 1 .1 .1 2\nnonsense");
    folder.write("d.yaml", "train: images\nkpt_shape: [2000000000, 3]");
    assertThat(points(folder.open("d.yaml"), 0)).containsExactly("20,10");
    assertThat(problems(folder.open("d.yaml")))
        .containsExactly(
            "labels/b.txt:2: Expected 2000000000 points, but found 1.",
            "labels/b.txt:3: Expected a class and a box, but found \"nonsense\".");
  }

  @Test
  void aBadNumberLeavesThePointsAfterItInTheirPlaces() throws Exception {
    folder.write("a.pts", "n_points: 3\n{\n2 oops\n7\n3 3\n}");
    assertThat(points(folder.open("a.pts"), 0)).containsExactly("-", "-", "2,2");
    assertThat(problems(folder.open("a.pts")))
        .containsExactly(
            "a.pts:3: \"oops\" is not a number.", "a.pts:4: Expected x and y, but found \"7\".");
  }

  @Test
  void meshPartsThatNameAMissingPointAreLeftOut() throws Exception {
    folder.write("a.pts", "3\n1 1\n9 1\n5 9");
    folder.write("m.tri", "n_triangles: 2\n{\n{ v1: 0 v2: 1 v3: 2 }\n{ v1: 0 v2: 1 v3: 3 }\n}");
    folder.write(
        "c.crvs", "curves: {\ncurve: { indices: { 1:3 } }\ncurve: { indices: { 0:2000000000 } } }");
    folder.write(
        "m.smd",
        "model_name: m\ncurves_path: c.crvs\ntraining_set: { a.pts : a.png\nlost.pts : a.png }");
    var dataset = folder.open("m.smd");
    assertThat(dataset.outline(0).shapes().get(0).triangles())
        .containsExactly(new Triangle(0, 1, 2));
    assertThat(dataset.outline(0).shapes().get(0).edges()).containsExactly(new Edge(1, 2));
    assertThat(dataset.problems())
        .extracting(Problem::file, Problem::line)
        .containsExactly(
            tuple("c.crvs", 2), tuple("c.crvs", 3), tuple("m.smd", 4), tuple("m.tri", 4));
  }

  @Test
  void aCocoFileThatIsCutShortKeepsWhatCameBefore() throws Exception {
    folder.write(
        "c.json",
        """
        {"images": [{"id": 1, "file_name": "a.png"}],
        "categories": [{"id": 1, "skeleton": [[1, 9]]}],
        "annotations": [{"image_id": 1, "category_id": 1, "keypoints": [1, 2, 2]},
        {"image_id": 5},
        {"image_id": 1, "keypoints": [1,\
        """);
    var dataset = folder.open("c.json");
    assertThat(points(dataset, 0)).containsExactly("1,2");
    assertThat(dataset.problems()).extracting(Problem::line).containsExactly(2, 4, 5);
  }

  @Test
  void oneDamagedFileOfAFolderDoesNotStopTheRest() throws Exception {
    Writer.LABELME
        .files(List.of(new Writer.Labelled("a.png", List.of(new Point(1, 2)))))
        .forEach(folder::write);
    folder.write("0.json", "{\"shapes\": " + "[".repeat(100));
    var dataset = folder.open("");
    assertThat(points(dataset, 1)).containsExactly("1,2");
    assertThat(dataset.problems())
        .isNotEmpty()
        .allMatch(problem -> problem.file().equals("0.json"));
  }

  @Test
  void aPointOutsideItsImageIsKeptAndCounted() throws Exception {
    folder.write("t.tps", "LM=2\n-5 10\n10 10\nIMAGE=a.png");
    var dataset = folder.open("t.tps");
    assertThat(points(dataset, 0)).containsExactly("-5,90", "10,90");
    assertThat(dataset.problems()).isEmpty();
    assertThat(dataset.notes())
        .containsExactly("Points that lie outside their image, and are kept: 1.");
  }

  @Test
  void xmlEntitiesAreNeverResolved() throws Exception {
    var secret = folder.write("secret.txt", "a password");
    folder.write(
        "d.xml",
        "<!DOCTYPE dataset [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]>\n"
            + "<dataset><image file='a.png'/>\n"
            + "<image file='a.png'><box><label>&e;</label></box></image></dataset>");
    var dataset = folder.open("d.xml");
    assertThat(dataset.shapes(1).get(0).label()).isEqualTo("&e;");

    folder.write(
        "c.xml",
        Files.readString(folder.root().resolve("d.xml"))
            .replace("dataset", "annotations")
            .replace("file=", "name="));
    assertThat(problems(folder.open("c.xml")))
        .singleElement()
        .asString()
        .startsWith("c.xml:3: The XML is damaged")
        .doesNotContain("password");
  }

  @Test
  void yamlTagsAreNeverResolvedAndDownloadNeverRuns() throws Exception {
    var made = folder.root().resolve("made");
    folder.image("images/b.png");
    folder.write(
        "d.yaml",
        "train: images\nkpt_shape: [1, 2]\nx: !!java.io.FileOutputStream [\""
            + made
            + "\"]\ndownload: touch "
            + made);
    assertThat(folder.open("d.yaml").size()).isEqualTo(1);
    assertThat(made).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m.smd|version 1~nodes~0 root -1~end|3D game model",
        "x.json|{\"a\": 1}|JSON of another kind",
        "x.xml|<html/>|XML or HTML",
        "x.csv|a,b~1,2|a table",
        "x.jpg|abc|an image",
        "x.tps|''|an empty file",
        "x.tri|n_triangles: 1|part of a Cootes model"
      })
  void aFileThatIsNoDatasetIsToldWhatItSeemsAndWhatOpens(String name, String text, String guess) {
    folder.write(name, text.replace('~', '\n'));
    assertThatThrownBy(() -> folder.open(name))
        .isInstanceOf(DatasetException.class)
        .hasMessageContainingAll(guess, "COCO keypoints", "TPS");
  }

  @Test
  void anotherCodePage_isNoted_andWesternTextIsNot() throws Exception {
    var record = "LM=1\n1 2\nID=%s\n";
    folder.write("east.tps", record.formatted("череп").getBytes(Charset.forName("windows-1251")));
    folder.write(
        "west.tps", record.formatted("crâne größe").getBytes(Charset.forName("windows-1252")));

    assertThat(folder.open("east.tps").notes()).anyMatch(note -> note.contains("not UTF-8"));
    assertThat(folder.open("west.tps").notes()).noneMatch(note -> note.contains("not UTF-8"));
  }
}
