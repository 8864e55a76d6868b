package io.github.bitfacts.benchmarks.adoption;

import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One error of the checker, with the first line of its message. */
record Alarm(Place place, String message) {
  /** A heading, the source line, and a caret under the column. */
  private static final Pattern ERROR =
      Pattern.compile("^src/(.+\\.java):(\\d+): error: (.*)\\R.*\\R(\\h*\\^)$", Pattern.MULTILINE);

  private static final Pattern ANY_ERROR = Pattern.compile("^(\\S+ )?error: ", Pattern.MULTILINE);

  /**
   * The errors in javac's output. Any that is not a verdict on a fact would hide those that are.
   */
  static List<Alarm> allIn(Path log) throws IOException {
    String output = Files.readString(log);
    List<Alarm> alarms =
        ERROR.matcher(output).results().map(Alarm::of).filter(Alarm::isVerdict).toList();
    if (alarms.size() != ANY_ERROR.matcher(output).results().count()) {
      throw new BenchmarkException("the sources or their facts do not compile; see " + log);
    }
    return alarms;
  }

  private static Alarm of(MatchResult error) {
    int line = Integer.parseInt(error.group(2));
    return new Alarm(new Place(error.group(1), line, error.group(4).length()), error.group(3));
  }

  private boolean isVerdict() {
    return message.startsWith("[bitfacts:") && !message.startsWith("[bitfacts:invalid]");
  }
}
