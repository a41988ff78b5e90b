package flatopia.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import flatopia.network.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The kit's private Python environment, which holds JupyterLab.
 *
 * @param home its folder
 */
record Python(Path home) {
  private static final String JJAVA = "jjava==1.0a8";
  private static final String FIND_MODULES =
      "import importlib.util as u; assert all(map(u.find_spec, ['jupyterlab', 'nbclient']))";

  /** The environment where it would be, whether or not it exists. */
  static Python expectedIn(Cache cache) throws IOException {
    return new Python(cache.root().resolve("python-" + Cache.digest(requirements())));
  }

  /** The environment, installed first if it is missing or no longer starts. */
  static Python readyIn(Cache cache) throws IOException {
    Python python = expectedIn(cache);
    cache.entry(
        python.home.getFileName().toString(),
        home -> Programs.ask(python.command("-c", FIND_MODULES)).ok(),
        home -> python.create(cache));
    return python;
  }

  /** The command for a Python on this machine that can make the environment. */
  static List<String> findOnMachine() {
    String chosen = System.getenv().getOrDefault("FLATOPIA_PYTHON", "");
    List<String> usual = Programs.WINDOWS ? List.of("py", "python") : List.of("python3", "python");
    String problem =
        (chosen.isEmpty() ? "no Python was found" : "FLATOPIA_PYTHON is " + chosen + ", no Python")
            + ". Install Python 3.9 or later, or set FLATOPIA_PYTHON to one";
    for (String name : chosen.isEmpty() ? usual : List.of(chosen)) {
      if (!Programs.ask(List.of(name, "-Ic", "import sys; sys.exit(sys.version_info < (3, 9))"))
          .ok()) {
        continue;
      }
      if (Programs.ask(List.of(name, "-Ic", "import venv, ensurepip")).ok()) {
        return List.of(name, "-I");
      }
      problem = name + " lacks its venv module. On Debian or Ubuntu: sudo apt install python3-venv";
    }
    throw new BadInputException(problem);
  }

  /** The command that runs this environment's Python, deaf to the user's Python settings. */
  List<String> command(String... arguments) {
    Path program = home.resolve(Programs.WINDOWS ? "Scripts/python.exe" : "bin/python");
    return with(List.of(program.toString(), "-E", "-s", "-u", "-X", "utf8"), arguments);
  }

  /** JJava's jar, downloaded on first use and kept apart so that JupyterLab does not list it. */
  Path jjava(Cache cache) throws IOException {
    String jar = "share/jupyter/kernels/java/jjava.jar";
    Cache.Filler download =
        folder -> pip(cache, "JJava", "--no-deps", "--target", folder.toString(), JJAVA);
    return cache
        .entry("jjava-" + Cache.digest(JJAVA), f -> Files.exists(f.resolve(jar)), download)
        .resolve(jar);
  }

  private void create(Cache cache) throws IOException {
    List<String> python = findOnMachine();
    cache.log().println("Making a private Python environment in " + home + "...");
    Programs.Result made = Programs.ask(with(python, "-m", "venv", home.toString()));
    if (!made.ok()) {
      throw new BadInputException("Python could not make " + home + ": " + made.lastLine());
    }
    Path list = Files.writeString(home.resolve("requirements.txt"), requirements());
    pip(cache, "JupyterLab", "--prefer-binary", "-r", list.toString());
  }

  private void pip(Cache cache, String what, String... arguments) {
    cache.log().print("Installing " + what + ", this once ");
    cache.log().flush();
    List<String> install =
        command("-I", "-m", "pip", "install", "--no-input", "--no-user", "--retries=2");
    Programs.Result result =
        Programs.watch(
            with(with(install, "--disable-pip-version-check"), arguments),
            line -> {
              if (line.startsWith("Collecting")) {
                cache.log().print('.');
              } else if (line.startsWith("Installing collected")) {
                cache.log().print(" unpacking...");
              }
              cache.log().flush();
            });
    cache.log().println(result.ok() ? " done." : " failed.");
    if (!result.ok()) {
      throw new BadInputException(
          what
              + " could not be installed. The first run needs a network (behind a proxy, set"
              + " HTTPS_PROXY); connect and run the command again. pip said: "
              + result.lastLine());
    }
  }

  static List<String> with(List<String> command, String... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toList();
  }

  private static String requirements() throws IOException {
    try (var in = Objects.requireNonNull(Python.class.getResourceAsStream("requirements.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
