package dev.footlight.system.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.benchmarks.Generated;
import dev.footlight.benchmarks.Saving;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LargeDatasetsTest extends SystemTest {
  @Test
  void aCocoFileOf250Megabytes_opensIn512() throws IOException {
    var file = Generated.coco(temp.resolve("people.json"), 150_000);

    var inspect =
        closer.add(
            FootlightProcess.start(temp, List.of("-Xmx512m"), List.of("inspect", file.toString())));

    assertThat(Files.size(file)).isGreaterThan(250_000_000);
    // 1, because the images are missing.
    assertThat(inspect.exitCode()).as(inspect.err()).isOne();
    assertThat(inspect.out()).contains("60,000", "150,000");
  }

  @Test
  void aThousandFixesAreSavedIntoIt_in512() throws Exception {
    var file = Generated.coco(temp.resolve("people.json"), 150_000);
    var fixes = Saving.fixes(file, temp.resolve("fixes.json"));
    var arguments =
        List.of(
            "save", file.toString(), fixes.toString(), "--data", temp.resolve("data").toString());

    var save = closer.add(FootlightProcess.start(temp, List.of("-Xmx512m"), arguments));

    assertThat(save.process.waitFor()).as(save.err()).isZero();
    assertThat(save.out()).contains("Saved 1,000 points in 1 file");
  }
}
