package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.BadInputException;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.Town;
import flatopia.trace.Event;
import flatopia.trace.Snapshot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The union-find forest at one step: roots on top, and an arrow from each town to its parent. */
final class Forest {
  private final Snapshot step;
  private final Network network;
  private final Map<Integer, List<Integer>> children = new HashMap<>();
  private final List<Integer> roots = new ArrayList<>();
  private final List<Road> links = new ArrayList<>();

  Forest(Snapshot step) {
    this.step = step;
    network = step.trace().network();
    if (step.trace().events().stream().noneMatch(Event.Union.class::isInstance)
        && !step.trace().end().chosen().isEmpty()) {
      throw new BadInputException(
          step.trace().algorithm() + " recorded no unions, so it has no forest; Kruskal has one");
    }
    for (Town town : network.towns()) {
      int parent = step.parent(town.number());
      if (parent == town.number()) {
        roots.add(parent);
      } else {
        children.computeIfAbsent(parent, p -> new ArrayList<>()).add(town.number());
        links.add(new Road(town.number(), parent));
      }
    }
  }

  Picture picture() {
    var joined = new ArrayList<Road>();
    var shortened = new ArrayList<Road>();
    var sought = new ArrayList<Integer>();
    var work = new ArrayList<String>();
    for (Event event : step.events()) {
      if (event instanceof Event.Union union) {
        joined.add(new Road(union.child(), union.parent()));
        work.add(network.label(union.child()) + " goes under " + network.label(union.parent()));
      } else if (event instanceof Event.Compress compress) {
        shortened.add(new Road(compress.town(), compress.root()));
      } else if (event instanceof Event.Find find) {
        sought.add(find.town());
        work.add("find(" + network.label(find.town()) + ") = " + network.label(find.root()));
      }
    }
    joined.retainAll(links);
    shortened.retainAll(links);
    links.removeAll(joined);
    links.removeAll(shortened);
    Scene scene =
        new Scene(new Geography(Network.of(positions(), List.of())))
            .add(Layer.onTowns(Ink.CONTEXT, "looked up", sought))
            .add(Layer.of(Ink.CHOSEN, "to the parent", links).withArrows())
            .add(Layer.of(Ink.CURRENT, "path compressed", shortened).withArrows())
            .add(Layer.of(Ink.GOOD, "new union", joined).withArrows());
    String title = "Union-find forest, step " + step.step();
    String facts =
        Words.count(roots.size(), "tree")
            + (work.isEmpty() ? "" : " · " + Words.list(work, text -> text));
    return new Picture(
        MapPictures.panel(scene, title, facts, step.narration()),
        title + ": " + facts + ". " + step.narration());
  }

  private List<Town> positions() {
    int longest = network.towns().stream().mapToInt(t -> t.label().length()).max().orElse(0);
    double spacing = longest > 3 ? 1.6 : 0.8;
    var trees = new ArrayList<List<Integer>>();
    var drawings = new ArrayList<double[][]>();
    for (int root : roots) {
      trees.add(fromTheTop(root));
    }
    trees.sort((a, b) -> b.size() - a.size());
    trees.forEach(tree -> drawings.add(draw(tree, spacing)));
    Layout.pack(drawings, 22);
    var towns = new ArrayList<Town>();
    for (int t = 0; t < trees.size(); t++) {
      for (int i = 0; i < trees.get(t).size(); i++) {
        Town town = network.town(trees.get(t).get(i));
        double[][] xy = drawings.get(t);
        towns.add(new Town(town.number(), town.name(), xy[0][i], xy[1][i]));
      }
    }
    return towns;
  }

  /** A tree in depth-first order, without recursion: a student's tree may be one long chain. */
  private List<Integer> fromTheTop(int root) {
    var order = new ArrayList<Integer>();
    var waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      order.add(waiting.pop());
      below(order.get(order.size() - 1)).forEach(waiting::push);
    }
    return order;
  }

  /** Leaves stand side by side, and a parent stands midway above its children. */
  private double[][] draw(List<Integer> tree, double spacing) {
    var x = new HashMap<Integer, Double>();
    int leaves = 0;
    for (int i = tree.size() - 1; i >= 0; i--) {
      var span = below(tree.get(i)).stream().mapToDouble(x::get).summaryStatistics();
      x.put(
          tree.get(i),
          span.getCount() == 0 ? spacing * leaves++ : (span.getMin() + span.getMax()) / 2);
    }
    double drop = Math.max(1.1, spacing * leaves / 5.5);
    var y = new HashMap<Integer, Double>();
    tree.forEach(town -> y.put(town, y.getOrDefault(step.parent(town), 0.0) - drop));
    return new double[][] {
      tree.stream().mapToDouble(x::get).toArray(), tree.stream().mapToDouble(y::get).toArray()
    };
  }

  private List<Integer> below(int town) {
    return children.getOrDefault(town, List.of());
  }
}
