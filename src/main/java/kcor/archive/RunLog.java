package kcor.archive;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** Records what happens to runs: that one was accepted, what it counted, and how it ended. */
public final class RunLog {
  static final String BYTES = "bytes:";
  static final String CELLS = "cells:";

  private final Database database;
  private final Chain chain;

  /**
   * What is known of a run when it is accepted.
   *
   * @param cells fingerprints of the data's parsed cells, which re-saving a file does not change
   * @param queued see {@link RunRecord#queued}
   */
  public record Acceptance(
      String id,
      Protocol protocol,
      @Nullable Registration registration,
      List<Sighting> data,
      Set<String> cells,
      boolean queued) {}

  RunLog(Database database, Chain chain) {
    this.database = database;
    this.chain = chain;
  }

  /** From here on the archive has seen the run's data. A withdrawn registration is refused. */
  public void accept(Acceptance run) {
    database.write(
        session -> {
          if (run.registration() != null) {
            Registrations.requireStanding(session, run.registration().id());
          }
          return chain.append(session, "run", seq -> insert(session, seq, run));
        });
  }

  /**
   * Records the hash of the weekly counts that a run made of its data. Whatever other file is or
   * yields those counts is then known for the same data.
   */
  public void counted(String id, String sha256) {
    String fingerprint = BYTES + sha256;
    database.write(
        session -> {
          if (!isKnownBy(session, id, fingerprint)) {
            chain.append(
                session, "counts", seq -> session.insert("fingerprints", seq, fingerprint, id));
          }
          return true;
        });
  }

  /** Ends a run with its files. False, with nothing recorded, if it had already ended. */
  public boolean complete(String id, Map<String, byte[]> files) {
    return end(id, RunStatus.DONE, null, files);
  }

  /** Ends a run as failed. False if it had already ended. */
  public boolean fail(String id, String error) {
    return end(id, RunStatus.FAILED, error, Map.of());
  }

  /** Ends a run as cancelled. False if it had already ended. */
  public boolean cancel(String id) {
    return end(id, RunStatus.CANCELLED, null, Map.of());
  }

  private boolean end(
      String id, RunStatus status, @Nullable String error, Map<String, byte[]> files) {
    return database.write(
        session -> {
          String open =
              "SELECT id FROM runs WHERE id = ?1 AND NOT EXISTS"
                  + " (SELECT 1 FROM outcomes WHERE run = ?1)";
          if (session.texts(open, id).isEmpty()) {
            return false;
          }
          chain.append(
              session,
              "outcome",
              seq -> {
                session.insert("outcomes", seq, id, Keys.of(status), error);
                insertFiles(session, seq, id, files);
              });
          return true;
        });
  }

  static boolean isKnownBy(Session session, String run, String fingerprint) throws SQLException {
    String sql = "SELECT seq FROM fingerprints WHERE run = ? AND fingerprint = ?";
    return !session.texts(sql, run, fingerprint).isEmpty();
  }

  static void insert(Session session, long seq, Acceptance run) throws SQLException {
    Protocol protocol = run.protocol();
    String names = run.data().stream().map(Sighting::name).collect(Collectors.joining(" "));
    session.insert(
        "runs",
        seq,
        run.id(),
        run.registration() == null ? null : run.registration().id(),
        StoredFiles.put(session, protocol.bytes()),
        protocol.fileName(),
        protocol.title(),
        run.queued() ? 1 : 0,
        Search.textOf(protocol) + " " + Search.fold(names));
    Set<String> fingerprints = new TreeSet<>();
    run.cells().forEach(cells -> fingerprints.add(CELLS + cells));
    for (int i = 0; i < run.data().size(); i++) {
      Sighting file = run.data().get(i);
      session.insert("sightings", seq, i + 1, file.name(), file.sha256());
      fingerprints.add(BYTES + file.sha256());
    }
    for (String fingerprint : fingerprints) {
      session.insert("fingerprints", seq, fingerprint, run.id());
    }
  }

  private static void insertFiles(Session session, long seq, String id, Map<String, byte[]> files)
      throws SQLException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      session.insert("outputs", seq, file.getKey(), id, StoredFiles.put(session, file.getValue()));
    }
  }
}
