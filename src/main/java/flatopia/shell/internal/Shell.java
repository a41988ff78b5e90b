package flatopia.shell.internal;

import flatopia.jupyter.Kernels;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import jdk.jshell.tool.JavaShellToolBuilder;

/** The JDK's own JShell, with the kit imported. */
public final class Shell {
  private static final String HELP =
      """
      Flatopia in JShell. Try:
        var island = sample("flatopia")     or read("towns.csv"), randomTowns(30, 42)
        var trace = kruskal(island)         or prim(island, 1); prints its steps
        walk(trace)                         then next() and back()
        show(trace)                         a window that follows the cursor
        check(island, trace.plan())         the production solver's verdict
      Tab completes a name, /help lists JShell's commands, and /exit leaves.
      """;

  /** Values in full and on their own lines, so that a table's columns line up. */
  private static final String FEEDBACK =
      """
      /set mode flatopia normal -quiet
      /set truncation flatopia 1000000
      /set prompt flatopia "%nflatopia> " "     ...> "
      /set format flatopia result "{value}{post}" added,modified,replaced-ok-primary
      /set feedback flatopia
      """;

  private Shell() {}

  /** Runs the shell on the terminal until the user leaves, and returns its exit code. */
  public static int run(PrintWriter out) throws Exception {
    Path startup = writeStartup();
    try {
      out.print(HELP);
      out.flush();
      return JavaShellToolBuilder.builder()
          .persistence(new HashMap<>()) // The user's own JShell settings stay as they are.
          .start(
              "--class-path=" + System.getProperty("java.class.path"),
              "--startup=DEFAULT",
              "--startup=" + startup,
              "-R-ea",
              "-R-Dfile.encoding=UTF-8");
    } finally {
      Files.delete(startup);
    }
  }

  private static Path writeStartup() throws IOException {
    var lines = new ArrayList<>(List.of(FEEDBACK, "import static flatopia.Flatopia.*;"));
    Kernels.PACKAGES.forEach(name -> lines.add("import " + name + ".*;"));
    return Files.write(Files.createTempFile("flatopia-", ".jsh"), lines);
  }
}
