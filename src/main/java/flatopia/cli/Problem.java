package flatopia.cli;

import flatopia.format.ReadOptions;
import flatopia.format.internal.Cases;
import flatopia.format.internal.Input;
import flatopia.internal.Limits;
import flatopia.internal.WholeFile;
import flatopia.network.BadInputException;
import flatopia.network.Barrier;
import flatopia.network.Metric;
import flatopia.network.Network;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that solve, check and trace share: how to read a network, and its constraints. */
final class Problem {
  @Option(
      names = "--built",
      paramLabel = "FILE",
      description = "Roads that exist: two towns a line.")
  @Nullable Path built;

  @Option(names = "--required", paramLabel = "FILE", description = "Roads that the plan must hold.")
  @Nullable Path required;

  @Option(names = "--forbidden", paramLabel = "FILE", description = "Roads that it must not hold.")
  @Nullable Path forbidden;

  @Option(names = "--barriers", paramLabel = "FILE", description = "Rivers and lakes.")
  @Nullable Path barriers;

  @Option(names = "--max-length", paramLabel = "L", description = "No new road costs more.")
  @Nullable Double maxLength;

  @Option(names = "--networks", paramLabel = "K", description = "Stop at K separate networks.")
  @Nullable Integer networks;

  @Option(names = "--max-degree", paramLabel = "D", description = "No town has more than D roads.")
  @Nullable Integer maxDegree;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds to search under --max-degree (default: 60).")
  double seconds = (double) Limits.SEARCH_TIME.toSeconds();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "highways, multicase, csv, roads, tsplib, ewg, dimacs, geojson or saved (default: by content).")
  @Nullable String format;

  @Option(
      names = "--metric",
      paramLabel = "plane|sphere",
      description = "On the sphere, x is longitude.")
  @Nullable String metric;

  @Option(names = "--columns", paramLabel = "ROLES", description = "As in x=East,y=North,name=1.")
  @Nullable String columns;

  @Option(names = "--encoding", paramLabel = "NAME", description = "As in windows-1250.")
  @Nullable String encoding;

  @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Settles what 1,234 means.")
  @Nullable Character decimalMark;

  private final ArrayList<Input> opened = new ArrayList<>();

  private @Nullable Path output;

  /** Makes sure that no file opened from now on is the one that the command will write. */
  void protect(@Nullable Path written) {
    output = written;
  }

  /** The file, or standard input for "-". */
  Input open(String file) {
    if (output != null) {
      WholeFile.requireDifferent(output, Path.of(file));
    }
    Input input =
        file.equals("-")
            ? Input.of(System.in, "standard input", options())
            : Input.of(Path.of(file), options());
    opened.add(input);
    return input;
  }

  /** The file's networks, each with the constraints of the command line added to its own. */
  Cases cases(String file) {
    Cases cases = open(file).cases();
    var constrained = new ArrayList<Network>();
    for (Network network : cases.networks()) {
      constrained.add(constrain(network));
    }
    return new Cases(constrained, cases.multi());
  }

  Network constrain(Network plain) {
    Network network = maxLength == null ? plain : plain.withMaxLength(maxLength);
    network = networks == null ? network : network.withNetworks(networks);
    network = maxDegree == null ? network : network.withMaxDegree(maxDegree);
    if (barriers != null) {
      for (Barrier barrier : open(barriers.toString()).barriers()) {
        network = network.withBarrier(barrier);
      }
    }
    network = built == null ? network : network.withBuilt(open(built.toString()).pairs(network));
    network =
        forbidden == null
            ? network
            : network.withForbidden(open(forbidden.toString()).newRoads(network));
    return required == null
        ? network
        : network.withRequired(open(required.toString()).newRoads(network));
  }

  /** Says what reading has guessed, and lets go of the files' bytes before the real work. */
  void finishReading(PrintWriter err) {
    for (Input input : opened) {
      for (String note : input.notes()) {
        err.println("flatopia: " + note);
      }
    }
    opened.clear();
  }

  Duration timeLimit() {
    if (!(seconds >= 0)) {
      throw new BadInputException("--time-limit is " + seconds + "; expected 0 or more seconds");
    }
    return Duration.ofMillis((long) (Math.min(seconds, 1e9) * 1000));
  }

  private ReadOptions options() {
    ReadOptions options =
        format == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withFormat(format);
    options = metric == null ? options : options.withMetric(metric(metric));
    options = columns == null ? options : options.withColumns(columns);
    options = encoding == null ? options : options.withEncoding(encoding);
    return decimalMark == null ? options : options.withDecimalMark(decimalMark);
  }

  private static Metric metric(String name) {
    if (!name.equalsIgnoreCase("plane") && !name.equalsIgnoreCase("sphere")) {
      throw new BadInputException("--metric is \"" + name + "\"; expected plane or sphere");
    }
    return name.equalsIgnoreCase("plane") ? Metric.PLANE : Metric.SPHERE;
  }
}
