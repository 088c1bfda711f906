package dev.footlight.viewmodel.internal;

/** The shared state that the features of a review build on. */
public record Workbench(
    RoomContext context,
    FrameOnShow stage,
    RoomSteps steps,
    Viewport viewport,
    Mover mover,
    Fixer fixer,
    Hand hand) {
  public static Workbench of(
      RoomContext context, FrameOnShow stage, RoomSteps steps, Viewport viewport, Mover mover) {
    Fixer fixer = new Fixer(context, stage, mover);
    fixer.whenUndone(fix -> viewport.reveal(Moves.places(fix)));
    fixer.whenRedone(fix -> viewport.reveal(Moves.places(fix)));
    return new Workbench(
        context, stage, steps, viewport, mover, fixer, new Hand(stage, fixer, mover));
  }
}
