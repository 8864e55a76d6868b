package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SetupPageIT {
  private static final Pattern SNIPPET = Pattern.compile("(?s)```(?:xml|groovy)\n(.*?)```");

  @Test
  void everyBuildSnippetComesFromATestedProject() throws IOException {
    StringBuilder projects = new StringBuilder();
    for (Path file : Project.filesUnder(Project.TEMPLATES)) {
      projects.append(withoutSpace(Files.readString(file)));
    }
    String page = Files.readString(Jars.CHECKOUT.resolve("docs/setup.md"));
    List<String> snippets = SNIPPET.matcher(page).results().map(match -> match.group(1)).toList();
    assertThat(snippets).isNotEmpty();
    for (String snippet : snippets) {
      assertWithMessage(snippet).that(projects.indexOf(withoutSpace(snippet))).isAtLeast(0);
    }
  }

  private static String withoutSpace(String text) {
    return text.replaceAll("\\s", "");
  }
}
