package flatopia.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import flatopia.exercise.Grade;
import flatopia.exercise.Grader;
import flatopia.internal.WholeFile;
import flatopia.network.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "judge",
    description = "Tests a Highways program, and shows the smallest map on which it fails.",
    footer = {
      "%nExample: flatopia judge --save small.txt -- python3 highways.py",
      "The program runs with all your rights: this is not a sandbox."
    })
final class JudgeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "The program and its arguments, after --. It reads a map and prints roads.")
  List<String> command = new ArrayList<>();

  @Option(names = "--save", paramLabel = "FILE", description = "Save the smallest failing map.")
  @Nullable Path save;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for each map, start-up included (default: 5).")
  double timeLimit = (double) Grader.TIME_LIMIT.toSeconds();

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    if (!(timeLimit >= 0.001 && timeLimit <= 86_400)) {
      throw new BadInputException("--time-limit is " + timeLimit + "; expected 0.001 to 86400");
    }
    PrintWriter err = spec.commandLine().getErr();
    Grade grade;
    try (var status = new StatusLine(err)) {
      grade = Grader.judge(command, Duration.ofMillis(Math.round(timeLimit * 1000)), status);
    }
    spec.commandLine().getOut().println(json ? json(grade) : grade.toString());
    if (save != null && grade.input().isPresent()) {
      WholeFile.write(save, grade.input().get());
      err.println("Saved the map as " + save);
    }
    return grade.isRight() ? 0 : 1;
  }

  private static String json(Grade grade) throws IOException {
    var text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeBooleanField("right", grade.isRight());
      json.writeStringField(
          "outcome", grade.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'));
      json.writeStringField("mistake", grade.mistake().orElse(null));
      json.writeStringField("message", grade.message());
      json.writeStringField("input", grade.input().orElse(null));
      json.writeEndObject();
    }
    return text.toString();
  }
}
