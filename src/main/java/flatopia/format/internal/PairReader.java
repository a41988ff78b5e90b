package flatopia.format.internal;

import flatopia.internal.Words;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.TownList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads answers and lists of built, required or forbidden roads: two towns to a line. */
final class PairReader {
  private static final String GAP = "\\s*+(?:[,;|–—−]|<?--?>?)\\s*+|\\s++";
  private static final int LONGEST_LINE = 1000;

  private final Text text;
  private final TownList towns;
  private final Answer answer = new Answer();
  private final Map<String, Integer> byName = new HashMap<>(); // NOT_WHOLE where several share it
  private @Nullable Pattern gap;

  private PairReader(Text text, Network network) {
    this.text = text;
    towns = TownList.of(network);
  }

  static Answer read(Text text, Network network) {
    var reader = new PairReader(text, network);
    if (text.isJson()) {
      reader.readJson(Json.only(text));
      return reader.answer;
    }
    var in = new Tokens(text);
    boolean numbered = !in.hasNext() || in.fromStart().tryWhole() != Numbers.NOT_WHOLE;
    if (numbered || !reader.cuts(in.fromStart().restOfLine(), 2).isEmpty() || !reader.readTable()) {
      while (in.hasNext()) {
        reader.readLine(in);
      }
    }
    return reader.answer;
  }

  /** One answer for each case, with blank lines between them. */
  static List<Answer> readMany(Text text, List<Network> networks) {
    var answers = new ArrayList<Answer>();
    var in = new Tokens(text);
    for (Network network : networks) {
      if (!in.hasNext()) {
        throw in.expected(
            "a blank line and the answer to case "
                + (answers.size() + 1)
                + " of "
                + networks.size());
      }
      var reader = new PairReader(text, network);
      do {
        reader.readLine(in);
      } while (in.hasNext() && in.line() == in.lastLine() + 1);
      answers.add(reader.answer);
    }
    in.end("the answers to " + Words.count(networks.size(), "case"));
    return answers;
  }

  private void readJson(Json top) {
    if (top.get("features").isPresent() && top.get("total").isPresent()) {
      top.get("features")
          .forEach(
              feature -> {
                if (feature.get("properties").get("kind").asText().equals("new")) {
                  add(feature.get("properties"));
                }
              });
    } else {
      (top.isArray() ? top : top.get("roads")).forEach(this::add);
    }
  }

  private void add(Json json) {
    Road road = Saved.road(json, towns, json.get("cost").numberOr(Double.NaN));
    answer.add(json.line(), road.from(), road.to(), road.cost());
  }

  private boolean readTable() {
    Table table = Table.find(text, List.of(List.of(Role.FROM, Role.TO)), Map.of());
    if (table == null || isTown(table.heading(Role.FROM)) || isTown(table.heading(Role.TO))) {
      return false; // "A B" may head a table, but not where A or B is a town.
    }
    int from = table.column(Role.FROM);
    int to = table.column(Role.TO);
    int cost = table.column(Role.COST);
    Numbers numbers = table.numbers(cost);
    table.forEach(
        row ->
            answer.add(
                row.line(),
                town(row.line(), row.cell(from)),
                town(row.line(), row.cell(to)),
                row.cell(cost).isEmpty()
                    ? Double.NaN
                    : numbers.parse(row.cell(cost), row.line(), "the road's cost")));
    return true;
  }

  /** A judge reads numbers and ignores lines, so a line may hold several pairs of them. */
  private void readLine(Tokens in) {
    int line = in.line();
    do {
      in.mark();
      int a = in.tryWhole();
      int b = a != Numbers.NOT_WHOLE && in.hasNextOnLine() ? in.tryWhole() : Numbers.NOT_WHOLE;
      if (towns.has(a) && towns.has(b)) {
        answer.add(line, a, b, Double.NaN);
      } else {
        in.reset();
        boolean first = answer.size() == 0 || answer.line(answer.size() - 1) != line;
        String rest = in.restOfLine();
        if (!first && b == Numbers.NOT_WHOLE) {
          throw text.expected(line, "the end of the line after two towns", rest);
        }
        readWords(line, rest);
      }
    } while (in.hasNextOnLine());
  }

  private void readWords(int line, String written) {
    String entry = written.replaceFirst("\\s#.*", "").replaceFirst("[\\s,;]++$", "");
    if (entry.isEmpty() || entry.replace(".", "").equalsIgnoreCase(Highways.NOTHING_NEEDED)) {
      return;
    }
    List<List<String>> whole = cuts(entry, 2);
    if (whole.size() > 1) {
      throw text.error(
          line,
          Text.quote(entry)
              + " could be "
              + Words.list(whole, ends -> String.join(" to ", ends))
              + "; put the names in quotes");
    }
    List<List<String>> best = whole.isEmpty() ? cuts(entry, 1) : whole;
    if (best.isEmpty()) {
      throw text.expected(line, "two towns, by name or number (" + towns.range() + ")", entry);
    }
    List<String> ends = best.get(0);
    answer.add(line, town(line, ends.get(0)), town(line, ends.get(1)), Double.NaN);
  }

  /** Names may hold spaces and dashes, so every cut is tried. These leave so many known towns. */
  private List<List<String>> cuts(String entry, int known) {
    gap = gap == null ? Pattern.compile(GAP) : gap;
    var found = new LinkedHashSet<List<String>>();
    for (Matcher cut = gap.matcher(entry); entry.length() <= LONGEST_LINE && cut.find(); ) {
      String a = end(entry.substring(0, cut.start()));
      String b = end(entry.substring(cut.end()));
      if (!a.isEmpty() && !b.isEmpty() && (isTown(a) ? 1 : 0) + (isTown(b) ? 1 : 0) == known) {
        found.add(List.of(a, b));
      }
    }
    return List.copyOf(found);
  }

  private static String end(String written) {
    String name = written.strip();
    return name.matches("[\"“].*[\"”]")
        ? name.substring(1, name.length() - 1).replace("\"\"", "\"").strip()
        : name;
  }

  private boolean isTown(String word) {
    return towns.has(Numbers.whole(word))
        || (!word.isEmpty() && names().containsKey(Decoder.nameKey(word)));
  }

  /** Numbers come before names, because the kit writes its own answers in numbers. */
  private int town(int line, String word) {
    if (word.isEmpty()) {
      throw text.expected(line, "a town at each end of the road", word);
    }
    int number = Numbers.whole(word);
    number =
        towns.has(number) ? number : names().getOrDefault(Decoder.nameKey(word), Numbers.NOT_WHOLE);
    return number != Numbers.NOT_WHOLE ? number : text.at(line, () -> towns.named(word).number());
  }

  private Map<String, Integer> names() {
    if (byName.isEmpty()) {
      for (int i = 0; i < towns.size(); i++) {
        byName.merge(Decoder.nameKey(towns.name(i)), towns.number(i), (a, b) -> Numbers.NOT_WHOLE);
      }
    }
    return byName;
  }
}
