package kcor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kcor.run.Studies;
import org.junit.jupiter.api.Test;

/** Keeps docs/commands.md in step with the commands' own help. */
class CommandsPageTest {
  @Test
  void everyCommandHasASectionWithItsOptionsAndNoOthers() throws IOException {
    String page = Files.readString(Path.of("docs", "commands.md")) + "\n## ";
    List<String> commands = found("(?m)(?<=^  )[a-z]+(?=  )", Studies.kcor("--help").out());
    assertThat(found("(?m)(?<=^## )[a-z]+", page)).containsExactlyInAnyOrderElementsOf(commands);

    for (String command : commands) {
      int start = page.indexOf("\n## " + command + "\n");
      List<String> documented = options(page.substring(start, page.indexOf("\n## ", start + 1)));
      List<String> offered = options(Studies.kcor(command, "--help").out());
      assertThat(offered).as(command).containsAll(documented);
      // The page leaves the many parameters of the scenarios to the help.
      if (!command.equals("simulate")) {
        assertThat(documented).as(command).containsAll(offered);
      }
    }
  }

  private static List<String> options(String text) {
    return found("--(?!help|version)[a-z][a-z-]+[a-z]", text);
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}
