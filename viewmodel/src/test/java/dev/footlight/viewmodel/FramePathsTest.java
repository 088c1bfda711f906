package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import org.junit.jupiter.api.Test;

class FramePathsTest extends InARoom {
  private static final String DAY_1 = "labeled-data/day1/img003.png";
  private static final String DAY_2 = "labeled-data/day2/img003.png";

  @Test
  void pinsOnFramesOfOneName_areListedByTheirPaths() {
    boPresents(new TwoVideos());

    boPins(0, "off");
    boPins(1, "off too");

    assertThat(room.pins().listed())
        .extracting(PinsViewModel::place)
        .containsExactly(DAY_1 + " · nose · point 0", DAY_2 + " · nose · point 0");
  }

  @Test
  void goingToAPath_showsThatVideosFrame_underItsPath() {
    boPresents(new TwoVideos());
    assertThat(room.stage().titleProperty().get()).isEqualTo(DAY_1);

    room.playback().goTo("day2/img003");

    assertThat(room.stage().titleProperty().get()).isEqualTo(DAY_2);
  }

  @Test
  void theFilmstripTellsThemApart() {
    boPresents(new TwoVideos());

    room.filmstrip().resize(5);

    assertThat(room.filmstrip().tilesProperty().get())
        .extracting(room.filmstrip()::titleOf)
        .containsExactly(DAY_1, DAY_2);
  }

  @Test
  void aFrameWithNoPath_goesByItsName() {
    assertThat(room.stage().titleProperty().get()).isEmpty();

    boPresents(FACES);
    boPins(0, "off");
    room.filmstrip().resize(1);

    assertThat(room.stage().titleProperty().get()).isEqualTo("0.png");
    assertThat(room.filmstrip().tilesProperty().get())
        .extracting(room.filmstrip()::titleOf)
        .containsExactly("0.png");
    assertThat(room.pins().listed())
        .extracting(PinsViewModel::place)
        .containsExactly("0.png · nose · point 0");
  }

  private static final class TwoVideos implements Dataset {
    @Override
    public String source() {
      return FACES.source();
    }

    @Override
    public int size() {
      return 2;
    }

    @Override
    public String name(int index) {
      return "img003.png";
    }

    @Override
    public String path(int index) {
      return index == 0 ? DAY_1 : DAY_2;
    }

    @Override
    public Frame frame(int index) {
      return FACES.frame(index).toBuilder().name(name(index)).path(path(index)).build();
    }
  }
}
