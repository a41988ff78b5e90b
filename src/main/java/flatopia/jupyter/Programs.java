package flatopia.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import flatopia.network.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs other programs, never through a shell, and leaves none behind. */
public final class Programs {
  /** How a program ended, with all that it printed. */
  record Result(int status, String output) {
    boolean ok() {
      return status == 0;
    }

    /** The end of the output, where programs say what went wrong. */
    String lastLine() {
      return output.strip().lines().reduce("", (a, b) -> b);
    }
  }

  private static volatile boolean stopping;

  private Programs() {}

  /** A program of the JDK that is running. */
  public static Path ofJdk(String name) {
    return Path.of(
        System.getProperty("java.home"), "bin", Machine.THIS.isWindows() ? name + ".exe" : name);
  }

  /** Refuses a Java that cannot run a kernel or the shell. */
  public static void requireJShell() {
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new BadInputException(
          "the Java in "
              + System.getProperty("java.home")
              + " is a JRE, without JShell. Install a full JDK, 17 or later (Debian, Ubuntu:"
              + " apt install default-jdk), and put it first on PATH");
    }
  }

  /** A command with more words. */
  static List<String> with(List<String> command, String... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toList();
  }

  /** Runs a program quietly. One that cannot be started counts as failed. */
  static Result ask(List<String> command) {
    return watch(new ProcessBuilder(command), line -> {});
  }

  /** Like {@link #ask}, and passes on each line as it is printed. */
  static Result watch(ProcessBuilder program, Consumer<String> watcher) {
    var output = new StringBuilder();
    try {
      Process process = program.redirectErrorStream(true).start();
      process.getOutputStream().close();
      Runnable read =
          () ->
              process
                  .inputReader(UTF_8)
                  .lines()
                  .forEach(
                      line -> {
                        watcher.accept(line);
                        output.append(line).append('\n');
                      });
      int status = await(process, read);
      return new Result(status, output.toString());
    } catch (IOException e) {
      return new Result(-1, String.valueOf(e.getMessage()));
    }
  }

  /** Runs a program on the user's terminal and returns its exit code. */
  static int show(ProcessBuilder program) throws IOException {
    return await(program.inheritIO().start(), () -> {});
  }

  private static int await(Process process, Runnable meanwhile) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
    try {
      meanwhile.run();
      int status = process.waitFor();
      if (stopping) {
        Thread.currentThread().join(); // Java is exiting; the program did not fail by itself.
      }
      return status;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private static void stop(Process process) {
    stopping = true;
    if (!process.isAlive()) {
      return; // Its number may be another program's by now.
    }
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }
}
