package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.frames.FrameRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The open dataset, as saving needs it. */
public interface Labels {
  /** The file or folder that was opened. */
  Path path();

  Path folder();

  int size();

  /** That frame as its file has it now. */
  FrameRecord frame(int index);

  /** Reads the whole dataset anew, with stand-ins for the files at these real paths. */
  List<FrameRecord> readWith(Map<Path, Path> standIns);
}
