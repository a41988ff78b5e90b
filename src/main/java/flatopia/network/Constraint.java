package flatopia.network;

/** The kinds of rule that a network can put on its plans. They combine freely. */
public enum Constraint {
  /** The road exists, costs nothing and is never in the plan. */
  BUILT,
  /** The road is in the plan and is paid for, even where it closes a cycle. */
  REQUIRED,
  /** The road is never in the plan. */
  FORBIDDEN,
  /** No new road crosses or touches a {@link Barrier}. */
  BARRIER,
  /** No new road costs more than a limit. */
  MAX_LENGTH,
  /** Building stops when at most k separate networks remain. */
  NETWORKS,
  /** No town has more than d roads, built ones included. */
  MAX_DEGREE
}
