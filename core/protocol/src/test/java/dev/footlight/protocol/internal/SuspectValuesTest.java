package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Point;
import dev.footlight.model.RoomException;
import dev.footlight.model.Suspect;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuspectValuesTest {
  private static final String JSON =
      "{\"index\":4,\"name\":\"a.png\",\"shape\":1,\"score\":-1.5,\"kind\":\"flipped\","
          + "\"reason\":\"why\",\"points\":[{\"point\":2,\"shouldBe\":[3.5,4]},{\"point\":0}]}";

  private static Suspect read(String json) {
    return SuspectValues.read(Json.readObject(json.getBytes(UTF_8)));
  }

  private static String write(Suspect suspect) {
    return new String(Json.write(SuspectValues.write(suspect)), UTF_8);
  }

  @Test
  void aSuspectGoesThereAndBack() {
    var faults =
        List.of(
            new Suspect.Fault(2, Optional.of(new Point(3.5, 4))),
            new Suspect.Fault(0, Optional.empty()));
    var suspect = new Suspect(4, "a.png", 1, -1.5, Suspect.Kind.FLIPPED, "why", faults);

    assertThat(write(suspect)).isEqualTo(JSON);
    assertThat(read(JSON)).isEqualTo(suspect);
  }

  @Test
  void aKindThatIsNotKnownIsKept() {
    var newer = JSON.replace("flipped", "upsideDown");

    assertThat(write(read(newer))).isEqualTo(newer);
  }

  @Test
  void aWrongFieldIsRefusedByName() {
    assertThatThrownBy(() -> read(JSON.replace("-1.5", "NaN")))
        .isInstanceOf(RoomException.class)
        .hasMessageContaining("score");
    assertThatThrownBy(() -> read(JSON.replace("[3.5,4]", "[3.5]")))
        .isInstanceOf(RoomException.class)
        .hasMessageContaining("shouldBe");
  }
}
