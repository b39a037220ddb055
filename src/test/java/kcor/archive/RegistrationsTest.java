package kcor.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kcor.model.InputException;
import kcor.model.Sha256;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistrationsTest {
  private Archive archive;
  private Registrations registrations;

  @BeforeEach
  void open(@TempDir Path folder) {
    archive = Archive.open(folder.resolve("my archive #1 (50%)"), Plans.CLOCK);
    registrations = archive.registrations();
  }

  @AfterEach
  void close() {
    archive.close();
  }

  @Test
  void freezesTheExactBytes() {
    String text = new String(Plans.titled("Úmrtnost").bytes(), UTF_8);
    byte[] bytes = ("\uFEFF# a comment\n" + text).replace("\n", "\r\n").getBytes(UTF_8);

    Registration made = registrations.register(Protocol.read("../x.yaml", bytes), null);

    assertThat(made.sha256()).isEqualTo(Sha256.of(bytes));
    assertThat(made.registeredAt()).isEqualTo(Plans.CLOCK.instant());
    assertThat(made.id()).isEqualTo(archive.head().hash());
    try (Archive again = Archive.openExisting(archive.folder(), Plans.CLOCK)) {
      assertThat(again.registrations().protocol(made).bytes()).isEqualTo(bytes);
    }
  }

  @Test
  void findsByTheStartOfAnId() {
    Registration made = registrations.register(Plans.titled("One"), null);

    assertThat(registrations.find(made.id().substring(0, 8))).contains(made);
    assertThat(registrations.find(made.id().substring(0, 7))).isEmpty();
    assertThat(registrations.find("%%%%%%%%")).isEmpty();
    assertThatThrownBy(() -> registrations.require("' OR 1=1 --"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no registration");
  }

  @Test
  void anAmendmentShowsWhatChangedAndLeavesTheOriginal() {
    Registration first = registrations.register(Plans.titled("Plan"), null);
    Registration second =
        registrations.amend(
            first.id(), Plans.plan("Plan", "  skipWeeks: 6\n  anchorWeeks: 4"), " Why ", null);
    Registration third = registrations.amend(second.id(), Plans.titled("Plan"), "Back", null);
    registrations.register(Plans.titled("Unrelated"), null);

    assertThat(second.reason()).isEqualTo("Why");
    assertThat(registrations.changes(second))
        .containsExactly(new SettingChange("kcor.skipWeeks", "2", "6"));
    assertThat(registrations.changes(first)).isEmpty();
    assertThat(registrations.history(second)).containsExactly(first, second, third);
  }

  @Test
  void anAmendmentNeedsAReasonAndAChange() {
    Registration first = registrations.register(Plans.titled("Plan"), null);

    assertThatThrownBy(() -> registrations.amend(first.id(), Plans.titled("New"), " \t", null))
        .hasMessageContaining("needs a reason");
    assertThatThrownBy(() -> registrations.amend(first.id(), Plans.titled("Plan"), "Why", null))
        .hasMessageContaining("byte for byte");
    assertThat(archive.head().entries()).isEqualTo(1);
  }

  @Test
  void aWithdrawalLeavesATombstoneAndStopsFurtherUse() {
    Protocol protocol = Plans.titled("Plan");
    Registration made = registrations.register(protocol, null);

    Registration withdrawn = registrations.withdraw(made.id(), "Funding ended");

    assertThat(withdrawn.withdrawal().reason()).isEqualTo("Funding ended");
    assertThat(registrations.list("", null, 10).items()).containsExactly(withdrawn);
    assertThat(registrations.protocol(withdrawn).bytes()).isEqualTo(protocol.bytes());
    assertThatThrownBy(() -> registrations.withdraw(made.id(), "Again"))
        .hasMessageContaining("has been withdrawn");
    assertThatThrownBy(() -> registrations.amend(made.id(), Plans.titled("New"), "Why", null))
        .hasMessageContaining("has been withdrawn");
    assertThatThrownBy(() -> Plans.accept(archive, protocol, made, "bytes", "cells"))
        .hasMessageContaining("has been withdrawn");
  }

  @Test
  void searchIgnoresCaseAndAccentsAndTakesWordsLiterally() {
    Registration czech = registrations.register(Plans.titled("Úmrtnost v Česku"), null);
    Registration other =
        registrations.register(Plans.plan("Fully 100% other", "authors: [Author One]"), null);

    assertThat(found("CESKU umrt")).containsExactly(czech);
    assertThat(found("author")).containsExactly(other);
    assertThat(found("%")).containsExactly(other);
    assertThat(found(czech.id().substring(0, 10))).containsExactly(czech);
    assertThat(found(other.sha256())).containsExactly(other);
    assertThat(found("cesku author")).isEmpty();
  }

  @Test
  void pagesNeitherSkipNorRepeatWhileOthersRegister() {
    IntStream.range(0, 6).forEach(i -> registrations.register(Plans.titled("Plan " + i), null));
    List<String> titles = new ArrayList<>();
    Long before = null;
    int pages = 0;
    do {
      Page<Registration> page = registrations.list("", before, 3);
      page.items().forEach(each -> titles.add(each.title()));
      before = page.next();
      pages++;
      registrations.register(Plans.titled("Latecomer"), null);
    } while (before != null);

    assertThat(titles).containsExactly("Plan 5", "Plan 4", "Plan 3", "Plan 2", "Plan 1", "Plan 0");
    assertThat(pages).isEqualTo(2);
  }

  @Test
  void theListReadsNoMoreThanItShows() {
    try (Database database = Archive.databaseIn(archive.folder())) {
      String list = RegistrationRows.SELECT + "WHERE r.seq < 9 ORDER BY r.seq DESC LIMIT 5";
      List<String> plan =
          database.read(
              session -> session.list("EXPLAIN QUERY PLAN " + list, row -> row.getString(4)));

      assertThat(plan).isNotEmpty().allMatch(step -> step.startsWith("SEARCH"));
    }
  }

  @Test
  void threadsShareOneChain() {
    Protocol protocol = Plans.titled("Plan");

    List<String> ids =
        IntStream.range(0, 40)
            .parallel()
            .mapToObj(i -> registrations.register(protocol, null).id())
            .toList();

    assertThat(ids).doesNotHaveDuplicates();
    assertThat(Audit.of(archive.folder(), null)).isEqualTo(new Audit(archive.head(), List.of()));
    assertThat(archive.head().entries()).isEqualTo(40);
  }

  private List<Registration> found(String words) {
    return registrations.list(words, null, 10).items();
  }
}
