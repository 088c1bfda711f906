package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Images in folders that the file does not name. */
class FindingImagesTest {
  @TempDir Path temp;

  /** The file names the images 1, 2 and 3, in that written folder. A dash is an image not found. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # labels       | written | on disk                          | found in
          a.json         |         | x/1 x/2 x/3 y/1                  | x x x
          a.json         |         | x/1 x/2 y/1 y/2                  | - - -
          a.json         |         | x/1 y/2 z/3                      | x y z
          a.json         |         | 1 2 thumbs/1 thumbs/2 thumbs/3   | . . -
          a.json         |         | 1 2 more/3                       | . . -
          a.json         |         | 1 2 ../other/3                   | . . -
          a.json         |         | x/1 x/2 y/3 y/4 y/5              | x x -
          a.json         | images/ | images/new/1 images/new/2        | images/new images/new -
          a.json         | C:/old/ | images/1 images/2 images/3       | images images images
          val.json       |         | train/1 train/2 train/3 valid/2  | - valid -
          val.json       |         | train/1 train/2 train/3          | - - -
          kp_val.json    |         | train2017/1 val2017/1            | val2017 - -
          day2.json      |         | frames/day1/1 frames/day1/2      | - - -
          a.json         | v/bo/   | v/ann/1 v/ann/2 v/ann/3          | - - -
          a.json         |         | 1 more/2 more/3                  | . more more
          a.json         |         | x/1 x/2 old/3                    | x x -
          a.json         | bo/     | ann/1 ann/2 ann/3                | - - -
          a.json         | bo/raw/ | ann/raw/1 ann/raw/2              | - - -
          a.json         | C:/bo/  | ann/1 ann/2 ann/3                | - - -
          a.json         | test/   | wings/1 wings/2                  | wings wings -
          a.json         | x/Valid/| x/val/1 x/train/1                | x/val - -
          videoA.json    |         | videoB/1 videoB/2                | - - -
          cam_left.json  |         | cam_right/1 cam_right/2          | - - -
          a.json         | siteB/  | siteA/1 siteA/2                  | - - -
          a.json         | /bo/img/| ann/img/1 ann/img/2              | - - -
          a.json         | wings/  | wing_photos/1                    | wing_photos - -
          bo/a.json      |         | ann/images/1 ann/images/2        | - - -
          bo/a.json      | images/ | ann/images/1 ann/images/2        | - - -
          points/a.json  |         | flies/1                          | ../flies - -
          bo/a.json      |         | scans/1                          | ../scans - -
          a.json         |         | x/1 x/2 masks/1 masks/2 masks/3  | x x -
          a/b/c.json     | x/y/    | x/y/1                            | ../../x/y - -
          labels/b/c.json|         | images/1                         | ../../images - -
          """)
  void oneDecisionPlacesThemAll(String labels, String written, String disk, String found)
      throws Exception {
    var folder = new Folder(temp.resolve("set"));
    writeCoco(folder, labels, Objects.toString(written, ""), 1, 2, 3);
    Stream.of(disk.split(" ", -1)).forEach(image -> folder.image(image + ".png"));

    assertThat(folders(folder.open(labels))).containsExactly(found.split(" ", -1));
  }

  @Test
  void twoFilesMayShareOutOneFolder_butNotOneImage() throws Exception {
    var folder = new Folder(temp.resolve("set"));
    Stream.of(1, 2, 3).forEach(i -> folder.image("train/" + i + ".png"));
    writeCoco(folder, "val.json", "", 3);
    writeCoco(folder, "train.json", "", 1, 2);
    assertThat(folders(folder.open("val.json"))).containsExactly("train");

    writeCoco(folder, "train.json", "", 1, 2, 3);
    assertThat(Folder.problems(folder.open("val.json")))
        .singleElement()
        .asString()
        .contains("3.png was not found. train/3.png has its name");
  }

  @Test
  void aConversionTakesTheImagesOfItsOriginal_withANote() throws Exception {
    var folder = new Folder(temp.resolve("set"));
    for (int i = 1; i <= 3; i++) {
      folder.image("marked/wing" + i + ".png");
      folder.image("marked/img" + i + ".png");
    }
    folder.write("marked/wing1.pts", "1\n1 1");
    writeCoco(folder, "a.json", "wing", 1, 2, 3);
    writeCoco(folder, "b.json", "wing", 1, 8, 9);
    writeCoco(folder, "c.json", "img", 1, 2, 3);

    assertThat(folders(folder.open("a.json"))).containsOnly("marked");
    assertThat(folder.open("a.json").notes()).anyMatch(note -> note.contains("another format"));
    assertThat(folders(folder.open("b.json"))).containsOnly("-");
    assertThat(folders(folder.open("c.json"))).containsOnly("-");
  }

  @Test
  void twoWrittenFoldersWithOneNameNeverShareAnImage() throws Exception {
    var folder = new Folder(temp.resolve("set"));
    folder.image("pics/1.png");
    folder.write("a.tps", "LM=1\n1 1\nIMAGE=C:/old/ann/1.png\nLM=1\n1 1\nIMAGE=C:/old/bo/1.png");

    var dataset = folder.open("a.tps");

    assertThat(folders(dataset)).containsOnly("-");
    assertThat(List.of(dataset.path(0), dataset.path(1)))
        .containsExactly("old/ann/1.png", "old/bo/1.png");
    assertThat(dataset.find("bo/1")).hasValue(1);
  }

  @Test
  void aFileOfTheEmbeddedPictureIsSentInItsPlace_butNoOther() throws Exception {
    var folder = new Folder(temp.resolve("set"));
    var picture = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    picture.createGraphics().fillRect(0, 0, 90, 100);
    var embedded = Folder.encode(picture, "png");
    var original = Folder.encode(picture, "jpeg");
    folder.write(
        "a.json",
        "{\"shapes\": [], \"imagePath\": \"a.jpg\", \"imageData\": \""
            + Base64.getEncoder().encodeToString(embedded)
            + "\"}");

    folder.write("a.jpg", original);
    assertThat(folder.open("a.json").frame(0).image()).isEqualTo(original);
    folder.image("a.jpg");
    assertThat(folder.open("a.json").frame(0).image()).isEqualTo(embedded);
  }

  @ParameterizedTest
  @CsvSource({"val.json,,train", "a.json,v/bo/,v/ann", "kp_test.json,,val2017"})
  void namesThatNoOtherVideoHasOutweighTheFoldersName(String labels, String written, String disk)
      throws Exception {
    var folder = new Folder(temp.resolve("set"));
    int[] ids = {397133, 425226, 581929};
    IntStream.of(ids).forEach(id -> folder.image(disk + "/000000" + id + ".png"));
    writeCoco(folder, labels, Objects.toString(written, "") + "000000", ids);

    assertThat(folders(folder.open(labels))).containsExactly(disk, disk, disk);
  }

  @Test
  void aSpecimensIdNamesItsImageInAnotherFolder() throws Exception {
    var folder = new Folder(temp.resolve("set"));
    folder.image("photos/wing_a.png");
    folder.write("a.tps", "LM=1\n1 1\nID=wing_a");

    assertThat(folders(folder.open("a.tps"))).containsExactly("photos");
  }

  @Test
  void aVideosImagesMayLieOneFolderDeeper() throws Exception {
    var folder = new Folder(temp.resolve("set"));
    folder.image("labeled-data/v/frames/img1.png");
    folder.write(
        "labeled-data/v/CollectedData_s.csv",
        "scorer,s,s\nbodyparts,a,a\ncoords,x,y\nlabeled-data/v/img1.png,1,2");

    var dataset = folder.open("labeled-data/v/CollectedData_s.csv");

    assertThat(folders(dataset)).containsExactly("frames");
    assertThat(dataset.notes()).anyMatch(note -> note.contains("deeper than DeepLabCut looks"));
  }

  private static void writeCoco(Folder folder, String file, String written, int... images) {
    var frames =
        IntStream.of(images)
            .mapToObj(i -> new Writer.Labelled(written + i + ".png", List.of(new Point(1, 1))))
            .toList();
    folder.write(file, Writer.COCO.files(frames).get(Writer.COCO.entry()));
  }

  private static Stream<String> folders(FileDataset dataset) {
    return IntStream.range(0, dataset.size())
        .mapToObj(
            i ->
                dataset
                    .imageFile(i)
                    .map(file -> file.contains("/") ? file.replaceAll("/[^/]*$", "") : ".")
                    .orElse("-"));
  }
}
