package kcor.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import kcor.model.Sha256;
import kcor.protocol.Protocol;

/** Short protocols to register, and runs to record, for tests that analyse nothing. */
public final class Plans {
  public static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-03-02T09:30:00Z"), ZoneOffset.UTC);

  private Plans() {}

  public static Protocol titled(String title) {
    return plan(title, "");
  }

  /** The further lines belong to the {@code kcor} section if they are indented. */
  public static Protocol plan(String title, String more) {
    String text =
        """
        format: 1
        title: %s
        data: {layout: counts}
        kcor:
          enrollment: [2021-24]
          birthYears: {from: 1940, to: 1949, band: 10}
          comparisons: [{numerator: 1, denominator: 0}]
          horizon: 2023-01
          estimand: anchored
        %s
        """
            .formatted(title, more);
    return Protocol.read("plan.yaml", text.getBytes(UTF_8));
  }

  /** Records a run on one file with these bytes and these cells. */
  public static RunRecord accept(
      Archive archive, Protocol protocol, Registration registration, String bytes, String cells) {
    String id = Sha256.of(archive.head().hash().getBytes(UTF_8)).substring(0, 32);
    List<Sighting> data = List.of(new Sighting("data.csv", Sha256.of(bytes.getBytes(UTF_8))));
    archive
        .runLog()
        .accept(new RunLog.Acceptance(id, protocol, registration, data, Set.of(cells), true));
    return archive.runs().find(id).orElseThrow();
  }
}
