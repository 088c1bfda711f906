package dev.footlight.system.datasets;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.footlight.cli.support.Run;
import dev.footlight.server.support.Child;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real {@code save} process is killed, or runs out of space. */
@Tag("slow")
class SaveFaultsTest extends SystemTest {
  private static final int FILES = 120;
  private static final int KILLS = 50;
  private static final Map<String, String> OLD = files("2 2");
  private static final Map<String, String> NEW = files("6.25 7.5");

  /** Where a kill landed, by what it left. */
  private enum Moment {
    DRAFTING,
    RENAMING,
    OUTSIDE
  }

  private Path set;
  private Path fixes;

  private static Map<String, String> files(String point) {
    return IntStream.range(0, FILES)
        .boxed()
        .collect(
            Collectors.toMap(
                i -> i + ".pts",
                i -> "n_points: 300\n{\n" + point + ("\n3 " + i).repeat(299) + "\n}\n"));
  }

  @BeforeEach
  void writeTheDatasetAndItsFixes() throws IOException {
    set = Files.createDirectory(temp.resolve("set"));
    for (var file : OLD.entrySet()) {
      Files.writeString(set.resolve(file.getKey()), file.getValue());
    }
    var fix =
        "{\"index\": %d, \"moves\": [{\"shape\": 0, \"point\": 0, \"from\": [1, 1], \"to\": [5.25,"
            + " 6.5]}]}";
    var all = IntStream.range(0, FILES).mapToObj(fix::formatted).collect(Collectors.joining(","));
    fixes = Files.writeString(temp.resolve("fixes.json"), "{\"fixes\": [" + all + "]}");
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    var contents = new TreeMap<String, String>();
    try (var files = Files.list(folder)) {
      for (var file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private List<String> arguments(Path home, Object what) {
    return List.of(
        "save",
        home.resolve("set").toString(),
        what.toString(),
        "--data",
        home.resolve("data").toString());
  }

  /** Afterwards the folder has just these files, so no draft is left. */
  private Run run(Object what, Map<String, String> expected) throws IOException {
    var run = Run.of("", arguments(temp, what).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(contents(set)).isEqualTo(expected);
    return run;
  }

  @Test
  @Timeout(value = 20, unit = TimeUnit.MINUTES)
  void afterAKill_eachFileIsOldOrNew_andTheNextRunFinishesOrUndoes() throws Exception {
    var random = new Random(16);
    var saves = new ArrayList<Moment>();
    var undos = new ArrayList<Moment>();

    while (!landedInside(saves, KILLS) && saves.size() < 4 * KILLS) {
      saves.add(killAndRecover(fixes, random));
    }
    while (!landedInside(undos, KILLS / 5) && undos.size() < KILLS) {
      run(fixes, NEW);
      undos.add(killAndRecover("--undo", random));
    }

    System.out.println("Kills of a save: " + counts(saves) + "; of an undo: " + counts(undos));
    assertThat(landedInside(saves, KILLS)).isTrue();
    assertThat(landedInside(undos, KILLS / 5)).isTrue();
  }

  private static Map<Moment, Integer> counts(List<Moment> kills) {
    var counts = new EnumMap<Moment, Integer>(Moment.class);
    Stream.of(Moment.values()).forEach(moment -> counts.put(moment, 0));
    kills.forEach(moment -> counts.merge(moment, 1, Integer::sum));
    return counts;
  }

  /** That many did, with a fifth of them or more in each phase. */
  private static boolean landedInside(List<Moment> kills, int wanted) {
    int drafting = counts(kills).get(Moment.DRAFTING);
    int renaming = counts(kills).get(Moment.RENAMING);
    return drafting + renaming >= wanted && Math.min(drafting, renaming) >= wanted / 5;
  }

  private Moment killAndRecover(Object what, Random random) throws Exception {
    // Each file gets a name in the folder twice: as a draft, and by its rename.
    killAfter(1 + random.nextInt(2 * FILES), what);
    boolean finishes = random.nextBoolean();

    var left = contents(set);
    OLD.forEach((name, old) -> assertThat(left.get(name)).as(name).isIn(old, NEW.get(name)));
    boolean mixed =
        Stream.of(OLD, NEW).noneMatch(all -> left.entrySet().containsAll(all.entrySet()));
    var moment = mixed ? Moment.RENAMING : left.size() > FILES ? Moment.DRAFTING : Moment.OUTSIDE;
    if (finishes || moment == Moment.OUTSIDE) {
      var said = run(fixes, NEW).out();
      assertThat(!mixed || said.contains("was cut short")).as(said).isTrue();
    }
    run("--undo", OLD);
    return moment;
  }

  private void killAfter(int names, Object what) throws Exception {
    try (var watch = set.getFileSystem().newWatchService()) {
      var key = set.register(watch, ENTRY_CREATE);
      try (var save = FootlightProcess.start(temp, List.of(), arguments(temp, what))) {
        for (int seen = 0; seen < names && save.process.isAlive(); key.reset()) {
          watch.poll(100, MILLISECONDS);
          seen += key.pollEvents().size();
        }
        // Closing it would first look for its children, and come late.
        save.process.destroyForcibly();
      }
    }
  }

  private Child shell(List<String> start, String script, List<String> arguments) {
    var command = new ArrayList<>(start);
    command.addAll(List.of("sh", "-c", script, temp.toString()));
    command.addAll(FootlightProcess.command(temp, List.of("-XX:-UsePerfData"), arguments));
    return closer.add(new Child(temp, command));
  }

  /**
   * Originals and drafts take a page each, so the disk fills at the start, midway and at the end.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, FILES, 2 * FILES + 3})
  void onAFullDisk_nothingChanges_andWithSpaceItIsSaved(int freePages) throws IOException {
    var unshare = List.of("unshare", "--map-root-user", "--mount");
    var disk = Files.createDirectory(temp.resolve("disk"));
    var mount = "cd \"$0\" && mount -t tmpfs -o size=" + 4 * (FILES + freePages) + "k none disk";
    assumeTrue(
        shell(unshare, mount, List.of()).exitCode() == 0, "A private mount is not allowed here.");
    var script =
        """
        cp -r set disk/
        "$@"; echo "exit $?"; cp -r disk/set full
        mount -o remount,size=9m disk && "$@" && cp -r disk/set saved
        """;

    var save = shell(unshare, mount + " || exit\n" + script, arguments(disk, fixes));

    assertThat(save.assertSucceeds()).contains("exit 2");
    assertThat(save.err()).contains("Nothing was saved", "No space left", disk.toString());
    assertThat(contents(temp.resolve("full"))).isEqualTo(OLD);
    assertThat(contents(temp.resolve("saved"))).isEqualTo(NEW);
  }

  /** A limit on a file's size fails a write half way, and needs no mount. */
  @Test
  void aWriteThatFails_leavesASaveOrAnUndoUndone() throws IOException {
    var padding = "// a long comment\n".repeat(10_000);
    var old = new TreeMap<>(OLD);
    var fresh = new TreeMap<>(NEW);
    Stream.of(old, fresh).forEach(files -> files.merge("60.pts", padding, String::concat));
    Files.writeString(set.resolve("60.pts"), old.get("60.pts"));
    var limited = "ulimit -f 128 && exec \"$@\"";

    var save = shell(List.of(), limited, arguments(temp, fixes));
    assertThat(save.exitCode()).isEqualTo(2);
    assertThat(save.err()).contains("Nothing was saved", "File too large");
    assertThat(contents(set)).isEqualTo(old);

    run(fixes, fresh);
    var undo = shell(List.of(), limited, arguments(temp, "--undo"));
    assertThat(undo.exitCode()).isEqualTo(2);
    assertThat(undo.err()).contains("Nothing was undone", "File too large");
    assertThat(contents(set)).isEqualTo(fresh);
    run("--undo", old);
  }
}
