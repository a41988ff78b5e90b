package flatopia.view;

/** The name of a series or a bar. JFreeChart merges equal keys, and names may repeat. */
record Key(int index, String name) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    return Integer.compare(index, other.index);
  }

  @Override
  public String toString() {
    return name;
  }
}
