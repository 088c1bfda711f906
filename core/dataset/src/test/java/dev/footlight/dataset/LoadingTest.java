package dev.footlight.dataset;

import static dev.footlight.dataset.Folder.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Point;
import dev.footlight.scheduler.Progress;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LoadingTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
  }

  private static void write(Folder folder, Writer format, double x) {
    format
        .files(List.of(new Writer.Labelled("a.png", List.of(new Point(x, 10)))))
        .forEach(folder::write);
    folder.image(format.imageFolder() + "a.png");
  }

  @Test
  void aDatasetDeepInAFolderIsFound() throws Exception {
    write(folder.sub("export/annotations"), Writer.COCO, 1);
    assertThat(folder.open("").format()).isEqualTo("coco");
  }

  @Test
  void severalDatasetsInAFolderAreOffered() {
    write(folder.sub("one"), Writer.TPS, 1);
    write(folder.sub("two"), Writer.PTS, 1);
    var both = List.of(folder.root().resolve("one/data.tps"), folder.root().resolve("two"));
    assertThatThrownBy(() -> folder.open(""))
        .isInstanceOfSatisfying(
            DatasetException.class, e -> assertThat(e.choices()).isEqualTo(both));
  }

  @Test
  void aFolderWithNoDatasetAndAMissingPathAreExplained() {
    folder.image("a.png");
    assertThatThrownBy(() -> folder.open("")).hasMessageContaining("No dataset was found");
    assertThatThrownBy(() -> folder.open("nope")).hasMessageContaining("does not exist");
  }

  @ParameterizedTest
  @EnumSource
  void correctedPointsAreSeenWithoutOpeningAgainAndKeepTheSourceId(Writer format) throws Exception {
    write(folder, format, 20);
    var dataset = folder.open(format.entry());
    write(folder, format, 120.5);
    assertThat(points(dataset.frame(0).shapes().get(0))).containsExactly("120.5,10");
    var moved = Files.move(folder.root(), folder.root().resolveSibling("moved"));
    assertThat(new Folder(moved).open(format.entry()).source()).isEqualTo(dataset.source());
  }

  @Test
  void aChangedImageIsSeenAndMakesAnotherSource() throws Exception {
    write(folder, Writer.PTS, 1);
    var dataset = folder.open("");
    assertThat(dataset.frame(0).width()).isEqualTo(200);
    folder.write(
        "a.png", Folder.encode(new BufferedImage(7, 7, BufferedImage.TYPE_INT_RGB), "png"));
    assertThat(dataset.frame(0).width()).isEqualTo(7);
    assertThat(folder.open("").source()).isNotEqualTo(dataset.source());
  }

  @Test
  void loadingIsParallelAndReportsRisingProgress() throws Exception {
    IntStream.range(0, 500).forEach(i -> folder.write(i + ".pts", "1\n" + (i + 1) + " 1"));
    var reports = new CopyOnWriteArrayList<Double>();
    var threads = ConcurrentHashMap.<Thread>newKeySet();
    var dataset =
        DatasetReader.create()
            .withThreads(4)
            .open(
                folder.root(),
                new Progress() {
                  @Override
                  public void report(double fraction) {
                    reports.add(fraction);
                  }

                  @Override
                  public boolean isCancelled() {
                    threads.add(Thread.currentThread());
                    return false;
                  }
                });
    assertThat(points(dataset, 499)).containsExactly("499,0");
    assertThat(reports).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
    assertThat(threads).hasSizeGreaterThan(1);
  }

  @Test
  void loadingStopsWhenCancelled() {
    IntStream.range(0, 500).forEach(i -> folder.write(i + ".pts", "1\n1 1"));
    var reports = new CopyOnWriteArrayList<Double>();
    var cancelling =
        new Progress() {
          @Override
          public void report(double fraction) {
            reports.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return !reports.isEmpty();
          }
        };
    assertThatThrownBy(() -> DatasetReader.create().open(folder.root(), cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(reports).allMatch(fraction -> fraction < 0.5);
  }

  /**
   * The photo is stored 200 by 100 with a bright patch at (20, 10), and tagged to turn a quarter
   * right.
   */
  @ParameterizedTest
  @CsvSource({
    "COCO, '', 20, 10",
    "COCO, '\"width\": 100, \"height\": 200, ', 90, 20",
    "LABELME, '', 90, 20",
    "LABELME, '\"imageWidth\": 200, \"imageHeight\": 100, ', 20, 10",
    "CVAT, '', 90, 20",
    "DLIB, '', 20, 10"
  })
  void pointsLandOnTheirFeatureInARotatedPhoto(Writer format, String stated, int x, int y)
      throws Exception {
    var photo = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    photo.createGraphics().fillRect(14, 4, 12, 12);
    byte[] jpeg = Folder.encode(photo, "jpeg");
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "011200030000000100060000"
                    + "00000000");
    folder.write(
        "a.jpg",
        ByteBuffer.allocate(jpeg.length + exif.length)
            .put(jpeg, 0, 2)
            .put(exif)
            .put(jpeg, 2, jpeg.length - 2)
            .array());
    format
        .files(List.of(new Writer.Labelled("a.jpg", List.of(new Point(x, y)))))
        .forEach(
            (name, text) ->
                folder.write(name, text.replaceAll("\"(file_name|imagePath)", stated + "$0")));

    var dataset = folder.open(format.entry());

    assertThat(dataset.problems()).isEmpty();
    assertThat(ImageHeader.of(dataset.frame(0).image()).orientation()).isEqualTo(1);
    assertThat(Images.decode(dataset.frame(0).image()).getRGB(x, y) & 0xff).isGreaterThan(200);
  }
}
