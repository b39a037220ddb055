package kcor.archive;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/** Records what runs and verifications read of their data, and finds who saw the same. */
@Internal
public final class Looks {
  /** A condition on a run {@code r}: it was not refused before any row was read. */
  static final String SAW_DATA = "r.id NOT IN (SELECT run FROM looks WHERE kind = 'refused')";

  /** A condition on a run {@code r}. */
  static final String IS_VERIFICATION =
      "EXISTS (SELECT 1 FROM looks WHERE run = r.id AND kind = 'verification')";

  private static final String SHARED_WHOLES =
      """
      SELECT theirs.run, ours.fingerprint FROM fingerprints ours
      JOIN fingerprints theirs USING (fingerprint) WHERE ours.run = ?
      """;
  private static final String SHARED_PARTS =
      """
      SELECT DISTINCT their_look.run, ours.label FROM looks our_look
      CROSS JOIN parts ours ON ours.seq = our_look.seq
      CROSS JOIN parts theirs ON theirs.fingerprint = ours.fingerprint
      CROSS JOIN looks their_look ON their_look.seq = theirs.seq
      WHERE our_look.run = ? ORDER BY ours.label
      """;

  private final Database database;
  private final Chain chain;

  /**
   * What data are known by once they have been read.
   *
   * @param countsSha256 of the weekly counts that were made of them, if any
   * @param parts the fingerprint of each part, and the words that name that part
   */
  public record Reading(@Nullable String countsSha256, Map<String, String> parts) {
    public static final Reading NONE = new Reading(null, Map.of());
  }

  Looks(Database database, Chain chain) {
    this.database = database;
    this.chain = chain;
  }

  /** Records what a run read, unless an earlier try did. */
  public void read(String run, Reading reading) {
    record(run, "read", reading);
  }

  /** Records that a run was refused before it read any row, and so is no look at its data. */
  public void refused(String run) {
    record(run, "refused", Reading.NONE);
  }

  /** Records that a report's protocol is being rerun on data, outside any run. */
  public void verification(RunLog.Acceptance rerun, Reading reading) {
    database.write(
        session ->
            chain.append(
                session,
                "verification",
                seq -> {
                  RunLog.insert(session, seq, rerun);
                  insert(session, seq, rerun.id(), "verification", reading);
                }));
  }

  /** The runs that hold a file of this name, and that an earlier release recorded without parts. */
  public List<RunRecord> withoutParts(String file) {
    return database.read(
        session ->
            Runs.select(
                session,
                "r.id NOT IN (SELECT run FROM looks)"
                    + " AND EXISTS (SELECT 1 FROM outputs WHERE run = r.id AND name = ?)",
                file));
  }

  /** Every look at data that overlap a run's, its own included; oldest first. */
  public List<Look> atDataOf(RunRecord run) {
    return database.read(
        session -> {
          List<Look> looks = new ArrayList<>();
          for (Map.Entry<String, Look.Overlap> shared : overlaps(session, run).entrySet()) {
            String id = shared.getKey();
            boolean verification =
                !Runs.select(session, "r.id = ? AND " + IS_VERIFICATION, id).isEmpty();
            Runs.select(session, "r.id = ? AND (r.id = ? OR " + SAW_DATA + ")", id, run.id())
                .forEach(other -> looks.add(new Look(other, verification, shared.getValue())));
          }
          looks.sort(Comparator.comparingLong(look -> look.run().entry()));
          return looks;
        });
  }

  private static Map<String, Look.Overlap> overlaps(Session session, RunRecord run)
      throws SQLException {
    Map<String, Look.Overlap> overlaps = new HashMap<>();
    shared(session, SHARED_PARTS, run)
        .forEach((id, labels) -> overlaps.put(id, new Look.Overlap(Look.Extent.PARTS, labels)));
    shared(session, SHARED_WHOLES, run)
        .forEach((id, found) -> overlaps.put(id, new Look.Overlap(extent(run, found), List.of())));
    return overlaps;
  }

  private static Map<String, List<String>> shared(Session session, String sql, RunRecord run)
      throws SQLException {
    Map<String, List<String>> byRun = new HashMap<>();
    session.list(
        sql,
        row ->
            byRun.computeIfAbsent(row.getString(1), id -> new ArrayList<>()).add(row.getString(2)),
        run.id());
    return byRun;
  }

  private static Look.Extent extent(RunRecord run, List<String> fingerprints) {
    if (run.data().stream().anyMatch(file -> fingerprints.contains(RunLog.BYTES + file.sha256()))) {
      return Look.Extent.FILE;
    }
    return fingerprints.stream().anyMatch(each -> each.startsWith(RunLog.CELLS))
        ? Look.Extent.CELLS
        : Look.Extent.COUNTS;
  }

  private void record(String run, String kind, Reading reading) {
    database.write(
        session -> {
          if (session.texts("SELECT seq FROM looks WHERE run = ?", run).isEmpty()) {
            chain.append(session, "look", seq -> insert(session, seq, run, kind, reading));
          }
          return true;
        });
  }

  private static void insert(Session session, long seq, String run, String kind, Reading reading)
      throws SQLException {
    session.insert("looks", seq, run, kind);
    String counts = RunLog.BYTES + reading.countsSha256();
    if (reading.countsSha256() != null && !RunLog.isKnownBy(session, run, counts)) {
      session.insert("fingerprints", seq, counts, run);
    }
    for (Map.Entry<String, String> part : reading.parts().entrySet()) {
      session.insert("parts", seq, part.getKey(), part.getValue());
    }
  }
}
