package dev.footlight.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.internal.PlainText;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static List<PinThread> pinSaying(String text) {
    var pin =
        Pin.at(FrameId.of("s", 4), new Point(-1.5, 2))
            .withShape(0)
            .withPoint(30)
            .withShouldBe(new Point(3, 4));
    var message =
        Message.builder().seq(12).from("ana").at(Instant.EPOCH).text(text).pin(pin).build();
    return List.of(
        PinThread.of(message, true, List.of(Message.builder().from("bo").text("done").build()))
            .withNames("a.png", "nose")
            .withFramePath("day2/a.png"));
  }

  @Test
  void aRowOfTheExportHasEveryColumn() {
    assertThat(PinExport.CSV.write(pinSaying("too \"low\", left")).lines())
        .containsExactly(
            "image,index,shape,point,pointName,x,y,shouldBeX,shouldBeY,author,time,state,text,replies,path,dataset,pin",
            "a.png,4,0,30,nose,-1.5,2,3,4,ana,1970-01-01T00:00:00Z,resolved,\"too \"\"low\"\","
                + " left\",bo: done,day2/a.png,s,12");
    assertThat(PinExport.JSON.write(pinSaying("low")))
        .contains(
            "\"text\": \"done\"}], \"path\": \"day2/a.png\", \"dataset\": \"s\", \"pin\": 12}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "＝1"})
  void textThatASpreadsheetWouldRunStaysText(String text) {
    assertThat(PinExport.CSV.write(pinSaying(text))).containsPattern("resolved,\"?'");
  }

  @Test
  void textIsNeverMarkdownOrBrokenJson() {
    assertThat(PinExport.MARKDOWN.write(pinSaying("<b>|[x](y)\n")))
        .contains("&lt;b&gt;\\|\\[x\\](y)<br>")
        .hasLineCount(3);
    assertThat(PinExport.JSON.write(pinSaying("\"\\"))).contains("\"text\": \"\\\"\\\\\"");
  }

  @Test
  void aLinkSurvivesItsText_andKeepsItsSecretOutOfLogs() {
    var link =
        Link.personal(URI.create("https://example.org/review"), "s&cret").withRoom("hands & feet");

    assertThat(Link.parse(" " + link.text() + "\n")).usingRecursiveComparison().isEqualTo(link);
    assertThat(link.toString()).doesNotContain("cret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ftp://x/#invite=a",
        "http://x:99999/#invite=a",
        "http://x/",
        "http://x/#invite=%"
      })
  void whatIsNoLinkIsRefused(String text) {
    assertThatThrownBy(() -> Link.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("link");
  }

  @Test
  void aShapeRefusesAMeshThatNamesAMissingPoint() {
    assertThatThrownBy(Shape.builder().point(1, 1).edges(List.of(new Edge(0, 1)))::build)
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void noControlCharacterReachesATerminal() {
    assertThat(PlainText.line("a\u001b[2J\u009b\r\n\u202eb"))
        .doesNotContainPattern("[\\p{Cc}\u202e]")
        .startsWith("a")
        .endsWith("b");
  }
}
