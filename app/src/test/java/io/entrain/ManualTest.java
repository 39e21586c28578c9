package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.testing.Fixtures;
import io.entrain.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and it names every option. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Fixtures.projectFile("docs"));
        Stream<Path> examples = Files.walk(Fixtures.projectFile("examples"), 2)) {
      return Stream.of(
              docs, examples, Stream.of("README.md", "CONTRIBUTING.md").map(Fixtures::projectFile))
          .flatMap(paths -> paths)
          .filter(path -> path.toString().endsWith(".md"))
          .toList();
    }
  }

  @Test
  void everyLinkHasItsFileAndHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + link.group());
        }
      }
    }
    assertThat(pages()).isNotEmpty();
    assertThat(broken).isEmpty();
  }

  @Test
  void everyOptionIsMentioned() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    assertThat(
            Cli.parser().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .map(option -> option.longestName())
                .distinct())
        .isNotEmpty()
        .filteredOn(option -> !Pattern.compile(option + "(?![\\w-])").matcher(manual).find())
        .isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{M}\\d -]", "")
                    .replace(' ', '-'))
        .toList();
  }
}
