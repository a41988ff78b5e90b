package flatopia.exercise;

import flatopia.exercise.Diagnosis.Suspect;
import flatopia.exercise.Grade.Outcome;
import flatopia.exercise.Sketch.Spot;
import flatopia.exercise.internal.RandomMaps;
import flatopia.internal.Words;
import flatopia.network.Network;
import flatopia.network.Road;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** Tries an algorithm on maps from small to large, then explains and shrinks its first failure. */
final class Examiner {
  private static final int SMALL_ROUNDS = 16;
  private static final int MEDIUM_ROUNDS = 4;
  private static final int MOST_TOWNS_IN_A_LOOP = 100; // beyond it, running late may be slowness

  // A program that is slow to start gets every family and size, but fewer repeats of them.
  private static final Duration REPEATING = Duration.ofSeconds(6);
  private static final Duration DIAGNOSING = Duration.ofSeconds(45);
  private static final Duration SHRINKING = Duration.ofSeconds(15);

  private final Contestant contestant;
  private final Consumer<String> progress;
  private final Random random = RandomMaps.random(1751);
  private final List<Sketch> passed = new ArrayList<>();
  private long deadline;
  private boolean cutShort;
  private String stuck = ""; // why a function may not be run again

  Examiner(Contestant contestant, Consumer<String> progress) {
    this.contestant = contestant;
    this.progress = progress;
  }

  Grade grade() {
    Optional<Trial> failure =
        rounds(SMALL_ROUNDS, round -> 3 + (round + 3) % 4)
            .or(() -> firstFailure(smallest()))
            .or(() -> rounds(MEDIUM_ROUNDS, round -> 40 - 10 * round))
            .or(() -> firstFailure(largest()));
    return failure.map(this::explain).orElseGet(this::pass);
  }

  private Grade pass() {
    return new Grade(
        Outcome.RIGHT,
        "It found a cheapest plan on all "
            + Words.count(passed.size(), "map")
            + ", from 1 to 750 towns."
            + (cutShort ? " A quicker program would have been given more maps." : ""));
  }

  /** Each round has one map of every family. */
  private Optional<Trial> rounds(int count, IntUnaryOperator size) {
    allow(REPEATING);
    for (int round = 0; round < count; round++) {
      if (round > 0 && isLate()) {
        cutShort = true;
        break;
      }
      int n = size.applyAsInt(round);
      Optional<Trial> failure =
          firstFailure(Arrays.stream(Family.values()).map(f -> f.make(n, random)).toList());
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  private static List<Sketch> smallest() {
    List<Spot> two = List.of(new Spot(-10_000, -10_000), new Spot(10_000, 10_000));
    return List.of(
        new Sketch(List.of(new Spot(0, 0)), List.of()),
        new Sketch(two, List.of()),
        new Sketch(two, List.of(new Road(2, 1))));
  }

  private List<Sketch> largest() {
    return List.of(
        Family.CLUSTERS.make(200, random),
        Family.OVERBUILT.make(Sketch.MOST_TOWNS, random),
        Family.PLAIN.make(Sketch.MOST_TOWNS, random));
  }

  private Optional<Trial> firstFailure(List<Sketch> sketches) {
    for (Sketch sketch : sketches) {
      progress.accept("Map " + (passed.size() + 1) + ": " + Words.count(sketch.size(), "town"));
      Trial trial = run(sketch, 1);
      if (trial.outcome() == Outcome.TIME_LIMIT && !contestant.isFunction()) {
        trial = run(sketch, 1); // A cold start or a busy moment is not the student's fault.
      }
      if (trial.failed()) {
        return Optional.of(trial);
      }
      passed.add(sketch);
    }
    return Optional.empty();
  }

  private Grade explain(Trial failure) {
    if (failure.outcome() == Outcome.NOT_ATTEMPTED) {
      return new Grade(Outcome.NOT_ATTEMPTED, "");
    }
    boolean late = failure.outcome() == Outcome.TIME_LIMIT;
    if (late && failure.sketch().size() > MOST_TOWNS_IN_A_LOOP) {
      return Report.of(failure, "", "It was right on every smaller map, so it may just be slow.");
    }
    progress.accept("Comparing its answers with known mistakes");
    allow(DIAGNOSING);
    if (!late && isErratic(failure)) {
      return Report.of(
          failure,
          "",
          "It gives different answers for the same map: does it keep something from an earlier"
              + " run, or use a value that was never set?");
    }
    var diagnosis = new Diagnosis(this::retry);
    Optional<Suspect> suspect = late ? Optional.empty() : diagnosis.suspect();
    Trial start = suspect.map(s -> diagnosis.example(s, failure)).orElse(failure);
    Predicate<Trial> alike =
        trial ->
            trial.outcome() == start.outcome()
                && suspect.map(s -> s.explains().test(trial)).orElse(true);
    allow(SHRINKING);
    Trial smallest = new Shrinker(start, sketch -> retry(sketch, 1), alike, progress).shrink();
    String advice = suspect.map(s -> s.mistake().advice()).orElse("");
    return Report.of(
        smallest,
        suspect.map(s -> s.mistake().toString()).orElse(""),
        late || stuck.isEmpty() ? advice : (advice + "\nOn another map it " + stuck).strip());
  }

  private boolean isErratic(Trial failure) {
    return retry(failure.sketch(), 1).filter(again -> !again.failed()).isPresent()
        || (!passed.isEmpty() && retry(passed.get(0), 1).filter(Trial::failed).isPresent());
  }

  /** Another run, unless time is up or the last one may still be going. */
  private Optional<Trial> retry(Sketch sketch, int firstTown) {
    boolean possible = stuck.isEmpty() && !isLate() && (firstTown == 1 || contestant.isFunction());
    return possible ? Optional.of(run(sketch, firstTown)) : Optional.empty();
  }

  private Trial run(Sketch sketch, int firstTown) {
    Network map = sketch.numberedFrom(firstTown);
    Trial trial = Trial.of(sketch, map, contestant.run(map));
    if (trial.outcome() == Outcome.TIME_LIMIT && contestant.isFunction()) {
      stuck = trial.attempt().trouble();
    }
    return trial;
  }

  private void allow(Duration time) {
    deadline = System.nanoTime() + time.toNanos();
  }

  private boolean isLate() {
    return System.nanoTime() - deadline > 0;
  }
}
