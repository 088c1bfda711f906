package dev.footlight.viewmodel;

import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Step;
import dev.footlight.viewmodel.review.ToolsViewModel;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Ana with the Fix tool, and bo in a room of his own on the same server. */
abstract class InAReview extends InARoom {
  static final Point LEFT = new Point(20, 80);
  static final Point RIGHT = new Point(80, 80);

  RoomViewModel bosRoom;

  @BeforeEach
  void takeUpTheFixTool() {
    room.tools().openDatasetsWith(ToolsViewModel.Tool.FIX);
    bosRoom = RoomViewModel.open(bo, "lobby", ui, ui.executor());
  }

  @Override
  void reopen() {
    super.reopen();
    room.tools().openDatasetsWith(ToolsViewModel.Tool.FIX);
  }

  Point view(Point pixel) {
    return room.viewport().toView(pixel);
  }

  void click(Point pixel) {
    room.pointer().pressed(view(pixel));
    room.pointer().released();
  }

  void drag(Point from, Point to) {
    room.pointer().pressed(view(from));
    room.pointer().dragged(view(to));
    room.pointer().released();
  }

  void boFixes(int index, Move... moves) {
    bo.fix("lobby", "faces", index, List.of(moves)).join();
  }

  static Shape faceIn(RoomViewModel viewer) {
    return viewer.stage().frameProperty().get().shapes().get(0);
  }

  List<Step> steps() {
    return bo.steps("lobby", "faces", 0, 1000).join().steps();
  }
}
