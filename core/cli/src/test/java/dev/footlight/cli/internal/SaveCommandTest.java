package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.support.Run;
import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.support.ServerTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveCommandTest extends ServerTest {
  private static final String OLD = pts("2 2");
  private static final String MOVE = "{'shape': 0, 'point': 0, 'from': [1, 1], 'to': [5, 6.5]}";
  private static final String NEW = pts("6 7.5");

  private Path set;

  private static String pts(String first) {
    return "n_points: 2\r\n{\r\n" + first + "\r\n3 3\r\n}\r\n";
  }

  @BeforeEach
  void writeTwoFrames() throws IOException {
    set = Files.createDirectory(temp.resolve("set"));
    addFrame("b");
    addFrame("c");
  }

  private void addFrame(String name) throws IOException {
    Files.writeString(set.resolve(name + ".pts"), OLD);
    var image = new BufferedImage(name.charAt(0), 20, BufferedImage.TYPE_INT_RGB);
    ImageIO.write(image, "png", set.resolve(name + ".png").toFile());
  }

  private String text(String name) throws IOException {
    return Files.readString(set.resolve(name + ".pts"));
  }

  private Path json(String text) throws IOException {
    return Files.writeString(temp.resolve("fixes.json"), text.replace('\'', '"'));
  }

  private Path fixes(String... fixes) throws IOException {
    return json("{'fixes': [" + String.join(",", fixes) + "]}");
  }

  private static String fix(int index, String move) {
    return "{'index': " + index + ", 'moves': [" + move + "]}";
  }

  private Run save(Object... arguments) {
    var first = Stream.of("save", set, "--data", temp.resolve("data"), "--name", "host");
    return Run.of("", Stream.concat(first, Stream.of(arguments)).toArray());
  }

  @Test
  void itShowsThenSavesThenUndoes() throws IOException {
    var fixes = fixes(fix(0, MOVE), "{'index': 1, 'by': 'bo\\u001b[2J', 'moves': [" + MOVE + "]}");

    var dry = save(fixes, "--dry-run");
    assertThat(dry.out().lines())
        .containsExactly(
            "b.pts: 1 point",
            "c.pts: 1 point (1 by bo\uFFFD[2J)",
            "Would save 2 points in 2 files; nothing was written.");
    assertThat(text("b")).isEqualTo(OLD);
    assertThat(temp.resolve("data")).doesNotExist();

    var real = save(fixes);
    assertThat(real.out()).startsWith("b.pts: 1 point").contains("Saved 2 points in 2 files");
    assertThat(List.of(text("b"), text("c"))).containsOnly(NEW);
    var again = save(fixes);
    assertThat(again.out().lines()).containsExactly("Nothing new to save.");

    var undo = save("--undo");
    assertThat(undo.out().lines()).containsExactly("b.pts", "c.pts", "Put back 2 files.");
    assertThat(List.of(text("b"), text("c"))).containsOnly(OLD);
    assertThat(Stream.of(dry, real, again, undo)).allMatch(run -> run.exit() == 0);
    save("--undo").assertFailed("no save of this dataset");
  }

  @Test
  void whatCannotBeSavedIsNamed_andTheRestIsSaved() throws IOException {
    assertThat(set.resolve("c.pts").toFile().setReadOnly()).isTrue();
    var unlabel = "{'shape': 0, 'point': 1, 'from': [2, 2], 'to': null}";
    var fixes = fixes(fix(0, MOVE), fix(0, unlabel), fix(1, MOVE), fix(7, MOVE));

    assertThat(save(fixes, "--dry-run").exit()).isOne();
    var run = save(fixes);

    assertThat(run.exit()).isOne();
    assertThat(run.out().lines())
        .containsExactly(
            "b.pts: 1 point",
            "Refused: b.png (index 0), shape 0, point 1: A .pts file has no way to say that a point"
                + " is not labelled.",
            "Refused: c.png (index 1), shape 0, point 0: c.pts or its folder is read-only; allow"
                + " writing, and save again.",
            "Refused: index 7, shape 0, point 0: The dataset has 2 frames, counted from 0.",
            "Saved 1 point in 1 file; --undo takes that back. 3 points refused.");
    assertThat(List.of(text("b"), text("c"))).containsExactly(NEW, OLD);
  }

  @Test
  void undoLeavesAFileThatHasChangedSince() throws IOException {
    save(fixes(fix(0, MOVE), fix(1, MOVE)));
    Files.writeString(set.resolve("b.pts"), pts("9 9"));

    var run = save("--undo");

    assertThat(run.exit()).isOne();
    assertThat(Path.of(run.err().strip().replaceAll(".* its original is (.*)\\.", "$1")))
        .hasContent(OLD);
    assertThat(List.of(text("b"), text("c"))).containsExactly(pts("9 9"), OLD);
    save("--undo").assertFailed("b.pts has changed since");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | nothing came
          [] | A JSON object was expected
          {'images': []} | 'fixes' must be a list
          {'fixes': [GOOD,~ ] } | in line 2
          {'fixes': [GOOD, null]} | fixes[1]: 'index' must be
          {'fixes': [GOOD, {'index': 1}]} | fixes[1]: 'moves' must be a list
          {'fixes': [{'index': 1, 'moves': [null]}]} | 'shape' must be
          {'fixes': [{'index': 1, 'moves': [{'shape': 0, 'point': 0, 'to': [1, NaN]}]}]} | 'to' must be
          {'fixes': [{'index': 1, 'moves': [{'shape': 0, 'point': 0, 'To': [1, 2]}]}]} | no place in 'to'
          {'fixes': [{'index': 1, 'moves': [{'shape': 0, 'point': 0, 'hidden': true}]}]} | no place in 'to'
          """)
  void aBadFileSavesNothing(String text, String cause) throws IOException {
    save(json(text.replace("GOOD", fix(0, MOVE)).replace('~', '\n'))).assertFailed(cause);

    assertThat(text("b")).isEqualTo(OLD);
  }

  @Test
  void aFileInUtf16IsRead() throws IOException {
    var fixes = fixes(fix(0, MOVE));

    save(Files.writeString(fixes, Files.readString(fixes), UTF_16));

    assertThat(text("b")).isEqualTo(NEW);
  }

  @Test
  void wrongArgumentsGetOneSentence() throws IOException {
    save().assertFailed("or --undo");
    save(temp.resolve("nowhere.json")).assertFailed("nowhere.json does not exist");
    save(set).assertFailed("The dataset comes first");
    save(fixes(), "--undo").assertFailed("--undo takes neither");
    save("--dry-run", "--undo").assertFailed("--undo takes neither");
  }

  private void fixInRoom(Link link, String member, int index, int point) throws Exception {
    var source = DatasetReader.create().open(set).source();
    var move =
        Fields.object(
            "shape",
            0,
            "point",
            point,
            "from",
            List.of(point + 1, point + 1),
            "to",
            List.of(5, 6.5));
    peer(link, member).call("Fix", "lobby", source, index, List.of(move));
  }

  @Test
  void aRoomsFixesAreSavedWithNobodyPresenting() throws Exception {
    var link = startServer().inviteLink();
    fixInRoom(link, "ana", 0, 0);
    fixInRoom(link, "bo", 0, 1);

    var elsewhere = save(link.text(), "--room", "other");
    var run = save(link.text());

    assertThat(elsewhere.exit()).isZero();
    assertThat(elsewhere.err()).contains("The room other has no fixes for this dataset");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("b.pts: 2 points (1 by ana, 1 by bo)");
    assertThat(text("b")).isEqualTo(NEW.replace("3 3", "6 7.5"));
  }

  @Test
  void fixesFollowTheirImagesWhenTheDatasetHasGainedSome() throws Exception {
    var link = startServer().inviteLink();
    fixInRoom(link, "ana", 0, 0);
    save(link.text(), "--dry-run");
    addFrame("a");

    save(link.text());

    assertThat(List.of(text("a"), text("b"), text("c"))).containsExactly(OLD, NEW, OLD);
  }
}
