package flatopia.solver.internal.degree;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The time limit. Interrupting the thread ends it early, and leaves the thread's flag set. */
final class Clock {
  private final long start = System.nanoTime();
  private final long limit;

  Clock(Duration limit) {
    this.limit = TimeUnit.NANOSECONDS.convert(limit);
  }

  boolean isUp() {
    return System.nanoTime() - start >= limit || Thread.currentThread().isInterrupted();
  }

  long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
  }
}
