package dev.footlight.dataset;

import static dev.footlight.dataset.Folder.points;
import static dev.footlight.dataset.Folder.problems;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people really have them. Each form gives the same result as the clean file. */
class RealWorldFilesTest {
  private static final List<Point> POINTS =
      Arrays.asList(new Point(20.5, 10), null, new Point(100, 75.25));
  private static final List<String> EXPECTED = List.of("20.5,10", "-", "100,75.25");
  private static final String NAME = "visage à l’été.png";

  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("project/labels"));
  }

  enum Form {
    CRLF,
    CR,
    NO_LAST_LINE_END,
    BLANK_LINES,
    TABS,
    DOUBLED_SPACES,
    BYTE_ORDER_MARK,
    UTF_16_LE,
    UTF_16_BE,
    UTF_16_WITHOUT_MARK,
    WINDOWS_1252,
    TRAILING_POINT,
    EXPONENT;

    byte[] apply(String text) {
      return switch (this) {
        case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
        case CR -> text.replace('\n', '\r').getBytes(UTF_8);
        case NO_LAST_LINE_END -> text.strip().getBytes(UTF_8);
        case BLANK_LINES -> ("\n" + text.replace("\n", "\n \n")).getBytes(UTF_8);
        case TABS -> text.replaceAll("(?<=[\\d:N]) ", "\t").getBytes(UTF_8);
        case DOUBLED_SPACES -> text.replaceAll("(?<=[\\d:N]) ", "  ").getBytes(UTF_8);
        case BYTE_ORDER_MARK -> ("\ufeff" + text).getBytes(UTF_8);
        case UTF_16_LE -> ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE);
        case UTF_16_BE -> ("\ufeff" + text).getBytes(StandardCharsets.UTF_16BE);
        case UTF_16_WITHOUT_MARK -> text.getBytes(StandardCharsets.UTF_16LE);
        case WINDOWS_1252 -> text.getBytes(Charset.forName("windows-1252"));
        case TRAILING_POINT -> text.replaceAll("(?<=\\d\\d)\\.0\\b", ".").getBytes(UTF_8);
        case EXPONENT -> text.replace("100.0", "1e2").getBytes(UTF_8);
      };
    }
  }

  static Stream<Arguments> everyFormOfEveryFormat() {
    return Stream.of(Writer.values())
        .flatMap(format -> Stream.of(Form.values()).map(form -> Arguments.of(format, form)));
  }

  @ParameterizedTest
  @MethodSource
  void everyFormOfEveryFormat(Writer format, Form form) throws Exception {
    format
        .files(List.of(new Writer.Labelled(NAME, POINTS)))
        .forEach((name, text) -> folder.write(name, form.apply(text)));
    folder.image(format.imageFolder() + NAME);
    assertClean(folder.open(format.entry()), format.imageFolder() + NAME);
  }

  static Stream<Arguments> theImageIsFoundWhereverItIs() {
    return Stream.of(
            Writer.COOTES,
            Writer.COCO,
            Writer.DLIB,
            Writer.CVAT,
            Writer.LABELME,
            Writer.DEEPLABCUT,
            Writer.TPS,
            Writer.IMM)
        .flatMap(
            format ->
                Stream.of(
                    Arguments.of(format, "pics\\a.png", "pics/a.png"),
                    Arguments.of(format, "C:\\Users\\ana\\pics\\a.png", "pics/a.png"),
                    Arguments.of(format, "/home/ana/pics/a.png", "a.png"),
                    Arguments.of(format, "PICS/A.PNG", "pics/a.png"),
                    Arguments.of(format, "cafe\u0301.png", "café.png"),
                    Arguments.of(format, "a.png", "deep/below/a.png"),
                    Arguments.of(format, "a.png", "../a.png"),
                    Arguments.of(format, "a.png", "../sibling/a.png")));
  }

  @ParameterizedTest
  @MethodSource
  void theImageIsFoundWhereverItIs(Writer format, String written, String actual) throws Exception {
    format.files(List.of(new Writer.Labelled(written, POINTS))).forEach(folder::write);
    folder.image(actual);
    assertClean(folder.open(format.entry()), actual);
  }

  @Test
  void theLongestMatchingPathWins() throws Exception {
    Writer.TPS
        .files(List.of(new Writer.Labelled("D:\\old\\day2\\a.png", POINTS)))
        .forEach(folder::write);
    Stream.of("a.png", "day1/a.png", "../pics/day2/a.png").forEach(folder::image);
    assertClean(folder.open("data.tps"), "../pics/day2/a.png");
  }

  @Test
  void twoImagesThatFitEquallyAreReportedAndNeitherIsGuessed() throws Exception {
    Writer.TPS.files(List.of(new Writer.Labelled("a.png", POINTS))).forEach(folder::write);
    Stream.of("day1/a.png", "day2/a.png").forEach(folder::image);
    var dataset = folder.open("data.tps");
    assertThat(dataset.imageFile(0)).isEmpty();
    assertThat(problems(dataset))
        .singleElement()
        .asString()
        .startsWith("data.tps:5: ")
        .contains("day1/a.png and day2/a.png");
  }

  @Test
  void latin1IsRead() throws Exception {
    Writer.TPS
        .files(List.of(new Writer.Labelled("Ærø.png", POINTS)))
        .forEach((name, text) -> folder.write(name, text.getBytes(ISO_8859_1)));
    folder.image("Ærø.png");
    assertClean(folder.open("data.tps"), "Ærø.png");
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() throws Exception {
    var text = Writer.DLIB.files(List.of(new Writer.Labelled("顔.png", POINTS))).get("data.xml");
    folder.write(
        "data.xml", text.replace("ISO-8859-1", "Shift_JIS").getBytes(Charset.forName("Shift_JIS")));
    folder.image("顔.png");
    assertClean(folder.open("data.xml"), "顔.png");
  }

  @Test
  void aSpreadsheetsSemicolonsDecimalCommasAndEmptyRowsAreRead() throws Exception {
    folder.write(
        "data.csv",
        "sep=;\n"
            + "scorer;s;s;s;s;s;s\n"
            + "bodyparts;a;a;b;b;c;c\n"
            + "coords;x;y;x;y;x;y\n"
            + ";;;;;;\n"
            + "a.png;20,5;10;;;100;\"75,25\"\n"
            + ";;;;;;\n");
    folder.image("a.png");
    assertClean(folder.open("data.csv"), "a.png");
  }

  @ParameterizedTest
  @EnumSource(names = {"COOTES", "COCO", "DLIB", "CVAT", "DEEPLABCUT", "TPS", "YOLO"})
  void theFormatIsToldByContentNotExtension(Writer format) throws Exception {
    format
        .files(List.of(new Writer.Labelled("a.png", POINTS)))
        .forEach(
            (name, text) -> folder.write(name.equals(format.entry()) ? "export.bak" : name, text));
    folder.image(format.imageFolder() + "a.png");
    assertThat(folder.open("export.bak").format()).isEqualTo(format.id());
  }

  private static void assertClean(FileDataset dataset, String image) {
    assertThat(Folder.faults(dataset)).isEmpty();
    assertThat(dataset.size()).isEqualTo(1);
    assertThat(dataset.imageFile(0)).contains(image);
    assertThat(points(dataset, 0)).isEqualTo(EXPECTED);
  }
}
