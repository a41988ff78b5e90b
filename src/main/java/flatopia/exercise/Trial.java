package flatopia.exercise;

import flatopia.check.Checker;
import flatopia.exercise.Grade.Outcome;
import flatopia.network.Network;
import flatopia.network.Road;
import java.util.List;

/** One run of a student's algorithm on one map, checked. */
record Trial(Sketch sketch, Network map, Attempt<List<Road>> attempt, Outcome outcome) {
  static Trial of(Sketch sketch, Network map, Attempt<List<Road>> attempt) {
    List<Road> roads = attempt.value();
    boolean wrong = roads != null && !isRight(map, roads);
    return new Trial(sketch, map, attempt, wrong ? Outcome.WRONG_ANSWER : attempt.outcome());
  }

  static boolean isRight(Network map, List<Road> roads) {
    return Checker.check(map, roads).isRight();
  }

  boolean failed() {
    return outcome != Outcome.RIGHT;
  }
}
