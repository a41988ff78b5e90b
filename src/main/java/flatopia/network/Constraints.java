package flatopia.network;

import flatopia.internal.Words;
import flatopia.network.internal.RoadList;
import java.util.ArrayList;
import java.util.List;

/** The values of a network's constraints. */
record Constraints(
    RoadList built,
    RoadList required,
    RoadList forbidden,
    List<Barrier> barriers,
    double maxLength,
    int networks,
    int maxDegree) {
  static final Constraints NONE =
      new Constraints(
          RoadList.EMPTY,
          RoadList.EMPTY,
          RoadList.EMPTY,
          List.of(),
          Double.POSITIVE_INFINITY,
          1,
          Integer.MAX_VALUE);

  Constraints {
    barriers = List.copyOf(barriers);
    if (Double.isNaN(maxLength) || maxLength == Double.NEGATIVE_INFINITY) {
      throw new BadInputException("the max length is " + maxLength + "; expected a number");
    }
    if (networks < 1) {
      throw new BadInputException("the number of networks is " + networks + "; expected 1 or more");
    }
    if (maxDegree < 0) {
      throw new BadInputException("the max degree is " + maxDegree + "; expected 0 or more");
    }
  }

  /** These constraints, with one kind taken from another set. */
  Constraints taking(Constraint kind, Constraints other) {
    return new Constraints(
        kind == Constraint.BUILT ? other.built : built,
        kind == Constraint.REQUIRED ? other.required : required,
        kind == Constraint.FORBIDDEN ? other.forbidden : forbidden,
        kind == Constraint.BARRIER ? other.barriers : barriers,
        kind == Constraint.MAX_LENGTH ? other.maxLength : maxLength,
        kind == Constraint.NETWORKS ? other.networks : networks,
        kind == Constraint.MAX_DEGREE ? other.maxDegree : maxDegree);
  }

  Constraints withRoads(RoadList newBuilt, RoadList newRequired, RoadList newForbidden) {
    return new Constraints(
        newBuilt, newRequired, newForbidden, barriers, maxLength, networks, maxDegree);
  }

  Constraints withBarriers(List<Barrier> newBarriers) {
    return new Constraints(built, required, forbidden, newBarriers, maxLength, networks, maxDegree);
  }

  Constraints withLimits(double length, int k, int degree) {
    return new Constraints(built, required, forbidden, barriers, length, k, degree);
  }

  boolean has(Constraint kind) {
    return switch (kind) {
      case BUILT -> !built.isEmpty();
      case REQUIRED -> !required.isEmpty();
      case FORBIDDEN -> !forbidden.isEmpty();
      case BARRIER -> !barriers.isEmpty();
      case MAX_LENGTH -> maxLength < NONE.maxLength;
      case NETWORKS -> networks > NONE.networks;
      case MAX_DEGREE -> maxDegree < NONE.maxDegree;
    };
  }

  /** A few words for each constraint in force. */
  List<String> phrases() {
    var phrases = new ArrayList<String>();
    for (Constraint kind : Constraint.values()) {
      if (has(kind)) {
        phrases.add(
            switch (kind) {
              case BUILT -> Words.count(built.size(), "built road");
              case REQUIRED -> Words.count(required.size(), "required road");
              case FORBIDDEN -> Words.count(forbidden.size(), "forbidden road");
              case BARRIER -> Words.count(barriers.size(), "barrier");
              case MAX_LENGTH -> "max length " + Words.exact(maxLength);
              case NETWORKS -> "at most " + networks + " networks";
              case MAX_DEGREE -> "max degree " + maxDegree;
            });
      }
    }
    return phrases;
  }
}
