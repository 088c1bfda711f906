package dev.footlight.server.internal.rooms;

/** A rate limit with bursts. */
final class Bucket {
  private final double perNano;
  private final double burst;
  private double level;
  private long filledAt = System.nanoTime();

  Bucket(double perSecond, double burst) {
    this.perNano = perSecond / 1e9;
    this.burst = burst;
    this.level = burst;
  }

  boolean hasRoom() {
    long now = System.nanoTime();
    level = Math.min(burst, level + (now - filledAt) * perNano);
    filledAt = now;
    return level >= 1;
  }

  void take() {
    take(1);
  }

  /** It may run into debt, which must then be waited off. */
  void take(double amount) {
    level -= amount;
  }
}
