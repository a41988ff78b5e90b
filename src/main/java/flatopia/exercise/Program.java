package flatopia.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import flatopia.exercise.Grade.Outcome;
import flatopia.format.internal.Output;
import flatopia.network.BadInputException;
import flatopia.network.Network;
import flatopia.network.Road;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Highways program in any language. Its standard streams are files, so nothing blocks when it
 * never reads, or when a child outlives it. This is not a sandbox.
 */
final class Program implements Contestant, AutoCloseable {
  private static final int MOST_OUTPUT = 1 << 20;
  private static final int MOST_ERRORS = 64 << 20; // Debugging output may be long.
  private static final Pattern ROAD = Pattern.compile("(-?\\d{1,9})\\s+(-?\\d{1,9})");
  private static final Map<Integer, String> SIGNALS =
      Map.of(134, "aborted", 136, "arithmetic error", 137, "killed", 139, "segmentation fault");

  /** Where it exists, each run gets a process group, by which even orphans can be stopped. */
  private static final List<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> new File(path).canExecute())
          .limit(1)
          .toList();

  private final List<String> command;
  private final Duration limit;
  private final File in;
  private final File out;
  private final File err;
  private final Thread onExit = new Thread(this::cleanUp);
  private @Nullable Process current;
  private boolean closed;

  Program(List<String> command, Duration limit) {
    if (command.isEmpty()) {
      throw new BadInputException("there is no program to judge");
    }
    this.command = List.copyOf(command);
    this.limit = limit;
    try {
      in = Files.createTempFile("flatopia", ".in").toFile();
      out = Files.createTempFile("flatopia", ".out").toFile();
      err = Files.createTempFile("flatopia", ".err").toFile();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a temporary file: " + e.getMessage(), e);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  @Override
  public boolean lingers() {
    return false;
  }

  @Override
  public Attempt<List<Road>> run(Network map) {
    try {
      Process process = start(Output.highways(map));
      long deadline = System.nanoTime() + limit.toNanos();
      boolean ended;
      try {
        do {
          ended = process.waitFor(10, MILLISECONDS);
        } while (!ended && !flooded() && System.nanoTime() - deadline < 0);
      } finally {
        stop();
      }
      String errors = head(err.toPath(), Guard.MOST_KEPT);
      if (ended && process.exitValue() != 0 && errors.startsWith("setsid: ")) {
        throw cannotRun();
      }
      return result(process, ended).printing(errors);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot use a temporary file: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("judging was interrupted");
    }
  }

  private synchronized Process start(String input) throws IOException, InterruptedException {
    while (closed) {
      wait(); // Java is shutting down, and must leave no program or file behind.
    }
    Files.writeString(in.toPath(), input);
    var builder = new ProcessBuilder(Stream.concat(SETSID.stream(), command.stream()).toList());
    try {
      current = builder.redirectInput(in).redirectOutput(out).redirectError(err).start();
    } catch (IOException e) {
      throw cannotRun();
    }
    return current;
  }

  private BadInputException cannotRun() {
    String name = command.get(0);
    String hint = "";
    if (new File(name).isFile()) {
      hint =
          new File(name).canExecute() ? "; try ./" + name : "; compile it, or name its interpreter";
    } else if (name.contains(" ")) {
      hint = "; give the command's words without quotes around them all";
    }
    return new BadInputException("cannot run " + name + ": no such program" + hint);
  }

  private boolean flooded() {
    return out.length() > MOST_OUTPUT || err.length() > MOST_ERRORS;
  }

  private Attempt<List<Road>> result(Process process, boolean ended) throws IOException {
    if (flooded()) {
      String what = out.length() > MOST_OUTPUT ? "1 MB of output" : "64 MB of error messages";
      return Attempt.failed(Outcome.FLOOD, "printed more than " + what + ".");
    }
    if (!ended) {
      return Attempt.failed(Outcome.TIME_LIMIT, Guard.tooSlow(limit));
    }
    int code = process.exitValue();
    if (code != 0) {
      String signal = SIGNALS.containsKey(code) ? " (" + SIGNALS.get(code) + ")" : "";
      return Attempt.failed(Outcome.CRASH, "crashed with exit code " + code + signal + ".");
    }
    var roads = new ArrayList<Road>();
    for (String line : head(out.toPath(), MOST_OUTPUT).lines().map(String::strip).toList()) {
      Matcher road = ROAD.matcher(line);
      if (road.matches()) {
        roads.add(new Road(Integer.parseInt(road.group(1)), Integer.parseInt(road.group(2))));
      } else if (!line.isEmpty()) {
        return Attempt.failed(
            Outcome.UNREADABLE,
            "printed \"" + Report.tame(line) + "\" where a line of two town numbers belongs.");
      }
    }
    return Attempt.of(roads);
  }

  private static String head(Path file, int bytes) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(bytes), UTF_8);
    }
  }

  /** Ends the current run and all that it started. */
  private synchronized void stop() {
    Process process = current;
    current = null;
    if (process == null) {
      return;
    }
    List<ProcessHandle> family = process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    if (!SETSID.isEmpty()) {
      try {
        new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
            .redirectError(Redirect.DISCARD)
            .start()
            .waitFor();
      } catch (IOException e) {
        throw new UncheckedIOException("cannot stop the program: " + e.getMessage(), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized void cleanUp() {
    closed = true;
    stop();
    Stream.of(in, out, err).forEach(File::delete);
  }

  @Override
  public void close() {
    cleanUp();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }
}
