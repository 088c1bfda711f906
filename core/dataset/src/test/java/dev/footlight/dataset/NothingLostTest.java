package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Fix;
import dev.footlight.model.SaveReport;
import dev.footlight.model.internal.UndoneInPart;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Conflicts, read-only files, links, crashes and undo. */
class NothingLostTest extends Saving {
  private static String pts(String first, String second) {
    return "n_points: 2\n{\n" + first + "\n" + second + "\n}\n";
  }

  @BeforeEach
  void writeTwoFiles() {
    folder.write("a.pts", pts("2 2", "3 3"));
    folder.write("b.pts", pts("2 2", "3 3"));
  }

  @Test
  void theLastMoveWins_andTheReportSaysWhoseItIs() throws Exception {
    var byBo = new Fix(0, List.of(move("0 5,5 6,6")), "bo");

    var report =
        saver("")
            .save(
                List.of(
                    fix(0, "0 1,1 5,5", "1 2,2 7,7"),
                    byBo,
                    fix(1, "0 1,1 5,5"),
                    fix(1, "0 5,5 1,1")));

    assertThat(report.files())
        .containsExactly(new SaveReport.Changed("a.pts", Map.of("ana", 1, "bo", 1)));
    assertThat(text("a.pts")).isEqualTo(pts("7 7", "8 8"));
  }

  @Test
  void aPointThatAnotherProgramMovedIsAConflict_andTheOthersAreSaved() throws Exception {
    var saver = saver("");
    folder.write("a.pts", "// by hand\n" + pts("50 50", "3 3"));

    var report =
        saver.save(
            List.of(fix(0, "0 1,1 5,5", "1 2,2 7,7"), fix(0, "9 1,1 2,2"), fix(5, "0 1,1 2,2")));

    assertThat(text("a.pts")).isEqualTo("// by hand\n" + pts("50 50", "8 8"));
    assertThat(reasons(report))
        .satisfiesExactly(
            reason -> assertThat(reason).startsWith("0: Conflict"),
            reason -> assertThat(reason).isEqualTo("9: The frame has no such point."),
            reason -> assertThat(reason).contains("has 2 frames"));
  }

  @Test
  void aReadOnlyFileIsRefused_andAModeAndALinkAreKept() throws Exception {
    var real = Files.move(folder.root().resolve("b.pts"), data.resolveSibling("b.pts"));
    Files.createSymbolicLink(folder.root().resolve("b.pts"), real);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Files.setPosixFilePermissions(
        folder.root().resolve("a.pts"), PosixFilePermissions.fromString("r--r--r--"));

    var report = saver("").save(List.of(fix(0, "0 1,1 5,5"), fix(1, "0 1,1 5,5")));

    assertThat(reasons(report))
        .singleElement()
        .asString()
        .contains("a.pts or its folder is read-only");
    assertThat(text("a.pts")).isEqualTo(pts("2 2", "3 3"));
    assertThat(real).hasContent(pts("6 6", "3 3"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void twoFramesMayShareAFile() throws Exception {
    folder.write("m.smd", "training_set: { a.pts : a.png\na.pts : a.png }");

    var report =
        saver("m.smd").save(List.of(fix(0, "0 2,2 5,5"), fix(1, "0 2,2 9,9"), fix(1, "1 3,3 7,7")));

    assertThat(text("a.pts")).isEqualTo(pts("5 5", "7 7"));
    assertThat(reasons(report)).singleElement().asString().contains("same label file");
  }

  @Test
  void undoGoesBackSaveBySave_butNeverOverAnotherProgramsChange() throws Exception {
    save("", "0 1,1 5,5");
    save("", "1 2,2 7,7");
    assertThat(saver("").undo()).containsExactly("a.pts");
    assertThat(text("a.pts")).isEqualTo(pts("6 6", "3 3"));

    folder.write("a.pts", pts("6 6", "4 4"));
    assertThatThrownBy(() -> saver("").undo())
        .hasMessageContainingAll("a.pts has changed since", data.toString());
    assertThat(text("a.pts")).isEqualTo(pts("6 6", "4 4"));

    folder.write("a.pts", pts("6 6", "3 3"));
    saver("").undo();
    assertThat(text("a.pts")).isEqualTo(pts("2 2", "3 3"));
    assertThatThrownBy(() -> saver("").undo()).hasMessageContaining("no save of this dataset");
  }

  @Test
  void undoPutsBackTheFilesThatHaveNotChanged_andKeepsTheOtherOriginals() throws Exception {
    saver("").save(List.of(fix(0, "0 1,1 5,5"), fix(1, "0 1,1 5,5")));
    folder.write("a.pts", pts("6 6", "4 4"));

    assertThatThrownBy(() -> saver("").undo())
        .isInstanceOfSatisfying(
            UndoneInPart.class, part -> assertThat(part.undone).containsExactly("b.pts"));

    assertThat(List.of(text("a.pts"), text("b.pts")))
        .containsExactly(pts("6 6", "4 4"), pts("2 2", "3 3"));
    assertThat(RandomMoves.contents(data).values()).contains(pts("2 2", "3 3"));
  }

  @Test
  void anUndoThatFailedIsNotCarriedOutByTheNextSave() throws Exception {
    saver("").save(List.of(fix(0, "0 1,1 5,5"), fix(1, "0 1,1 5,5")));
    var saved = RandomMoves.contents(folder.root());
    var original =
        RandomMoves.contents(data).keySet().stream()
            .filter(file -> file.endsWith("1.pts"))
            .findAny()
            .orElseThrow();
    var away = Files.move(original, data.resolve("away"));

    assertThatThrownBy(() -> saver("").undo())
        .hasMessageContainingAll("Nothing was undone", "damaged or gone");
    assertThat(RandomMoves.contents(folder.root())).isEqualTo(saved);
    Files.move(away, original);
    save("", "1 2,2 7,7");

    assertThat(List.of(text("a.pts"), text("b.pts")))
        .containsExactly(pts("6 6", "8 8"), pts("6 6", "3 3"));
  }

  @Test
  void aFileThatWasDeletedIsAConflict_andTheOthersAreSaved() throws Exception {
    var saver = saver("");
    Files.delete(folder.root().resolve("a.pts"));

    var report = saver.save(List.of(fix(0, "0 1,1 5,5"), fix(1, "0 1,1 5,5")));

    assertThat(reasons(report)).singleElement().asString().startsWith("0: Conflict: a.pts");
    assertThat(text("b.pts")).isEqualTo(pts("6 6", "3 3"));
  }

  @Test
  void aFrameThatLeftItsFileIsAConflict_andTheOthersAreSaved() throws Exception {
    folder.image("b.png");
    folder.write("a.tps", "LM=1\n1 99\nIMAGE=a.png\nLM=1\n1 99\nIMAGE=b.png\n");
    var saver = saver("a.tps");
    folder.write("a.tps", "LM=1\n1 99\nIMAGE=b.png\n");

    var report = saver.save(List.of(fix(0, "0 1,1 5,5"), fix(1, "0 1,1 7,7")));

    assertThat(reasons(report)).singleElement().asString().contains("no longer has this frame");
    assertThat(text("a.tps")).isEqualTo("LM=1\n7 93\nIMAGE=b.png\n");
  }

  @Test
  void aPlaceThatNoToolCouldReadIsRefused() throws Exception {
    assertThat(reasons(save("", "0 1,1 1e300,5")))
        .singleElement()
        .asString()
        .contains("10,000,000 pixels");
  }

  @Test
  void withNowhereToKeepTheOriginals_nothingIsWritten() throws Exception {
    Files.writeString(data, "a file, not a folder");
    var before = RandomMoves.contents(folder.root());

    assertThatThrownBy(() -> save("", "0 1,1 5,5"))
        .hasMessageContaining("The originals cannot be kept");
    assertThat(RandomMoves.contents(folder.root())).isEqualTo(before);
  }

  @Test
  void theFirstOriginalsAreKeptForGood() throws Exception {
    for (int i = 1; i <= 25; i++) {
      save("", "0 " + i + ",1 " + (i + 1) + ",1");
    }

    assertThat(RandomMoves.contents(data).values())
        .filteredOn(text -> text.startsWith("n_points"))
        .hasSize(21)
        .contains(pts("2 2", "3 3"));
  }
}
