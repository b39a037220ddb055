package kcor.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import kcor.archive.Archive;
import kcor.archive.Page;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.model.Keys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor list}. */
@Command(
    name = "list",
    description = "Lists registrations, newest first: id, time, state and title, between tabs.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ListCommand implements Callable<Integer> {
  private static final int PAGE = 500;

  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "WORD", description = "Lists only those with all these words.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--runs", description = "Lists runs instead.")
  private boolean runs;

  @Override
  public Integer call() {
    String search = String.join(" ", words);
    try (Archive archive = archiveOption.openExisting()) {
      if (runs) {
        printAll(before -> archive.runs().list(search, before, PAGE), ListCommand::runLine);
      } else {
        printAll(before -> archive.registrations().list(search, before, PAGE), ListCommand::line);
      }
    }
    return 0;
  }

  private <T> void printAll(Function<Long, Page<T>> pages, Function<T, String> line) {
    for (@Nullable Long before = Long.MAX_VALUE; before != null; ) {
      Page<T> page = pages.apply(before);
      page.items().stream().map(line).forEach(spec.commandLine().getOut()::println);
      before = page.next();
    }
  }

  private static String line(Registration each) {
    String kind = each.amends() == null ? "original" : "amendment";
    return columns(
        each.id(),
        each.registeredAt(),
        each.withdrawal() == null ? kind : "withdrawn",
        each.title());
  }

  private static String runLine(RunRecord run) {
    String state = run.status().hasEnded() ? Keys.of(run.status()) : "unfinished";
    return columns(run.id(), run.acceptedAt(), state, run.title());
  }

  /** A title cannot forge a line or steer the terminal. */
  private static String columns(String id, Object time, String state, String title) {
    return String.join(
        "\t", id, time.toString(), state, title.replaceAll("[\\p{Cc}\\u2028\\u2029]", " "));
  }
}
