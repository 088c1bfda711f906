package dev.footlight.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzFindingsTest {
  @Test
  void everySeedOfTheFuzzerIsAValidFile(@TempDir Path temp) {
    ParserFuzzer.FILES.forEach(
        (name, text) -> {
          var prepared = ParserFuzzer.prepare(temp.resolve(name), name);
          assertThat(ParserFuzzer.read(prepared, name, text.getBytes(UTF_8))).as(name).isTrue();
        });
  }
}
