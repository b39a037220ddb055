package kcor.archive;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** The archive's registrations. Nothing here edits or deletes one. */
public final class Registrations {
  private static final int SHORTEST_ID = 8;
  private static final int LONGEST_REASON = 2000;

  private final Database database;
  private final Chain chain;

  Registrations(Database database, Chain chain) {
    this.database = database;
    this.chain = chain;
  }

  /** Freezes a protocol. If the authority gives no valid timestamp, nothing is registered. */
  public Registration register(Protocol protocol, @Nullable TimestampAuthority authority) {
    return add(protocol, null, null, authority);
  }

  /** Freezes a protocol as an amendment of another, which stays as it is. */
  public Registration amend(
      String id, Protocol protocol, String reason, @Nullable TimestampAuthority authority) {
    Registration amended = require(id);
    if (amended.sha256().equals(protocol.sha256())) {
      throw new InputException(
          protocol.fileName(),
          "",
          "This protocol is the same, byte for byte, as the one that it would amend.",
          "Make the change first, then amend.");
    }
    return add(protocol, amended, checked(reason, "An amendment"), authority);
  }

  /** Leaves a tombstone. The registration stays readable, but cannot be run or amended. */
  public Registration withdraw(String id, String reason) {
    String fullId = require(id).id();
    String why = checked(reason, "A withdrawal");
    return database.write(
        session -> {
          requireStanding(session, fullId);
          chain.append(
              session, "withdrawal", seq -> session.insert("withdrawals", seq, fullId, why));
          return RegistrationRows.find(session, fullId).orElseThrow();
        });
  }

  /** By its id, or by the first eight or more characters where only one id starts with them. */
  public Optional<Registration> find(String id) {
    String start = id.strip().toLowerCase(Locale.ROOT);
    if (start.length() < SHORTEST_ID) {
      return Optional.empty();
    }
    return database.read(
        session -> {
          List<String> ids =
              session.texts(
                  "SELECT hash FROM entries WHERE hash >= ? AND hash < ? AND kind = 'registration'",
                  start,
                  start + "g");
          return ids.size() == 1 ? RegistrationRows.find(session, ids.get(0)) : Optional.empty();
        });
  }

  /** As {@link #find}, with an {@link InputException} where there is none. */
  public Registration require(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "",
                    "",
                    "This archive has no registration " + Problem.quote(id) + ".",
                    "Check the id (at least its first eight characters) and the archive."));
  }

  /** The protocol, read from its frozen bytes. */
  public Protocol protocol(Registration registration) {
    byte[] bytes = database.read(session -> StoredFiles.get(session, registration.sha256()));
    return Protocol.read(registration.fileName(), bytes);
  }

  /** The original and all its amendments, oldest first, whichever of them is given. */
  public List<Registration> history(Registration registration) {
    return where(
        "r.original = (SELECT original FROM registrations WHERE seq = ?)", registration.entry());
  }

  /** The registrations of exactly these bytes, oldest first. */
  public List<Registration> ofProtocol(String sha256) {
    return where("r.protocol_sha256 = ?", sha256);
  }

  /** What an amendment changed; nothing for an original. */
  public List<SettingChange> changes(Registration registration) {
    String amends = registration.amends();
    return amends == null
        ? List.of()
        : SettingChange.between(protocol(require(amends)), protocol(registration));
  }

  /** The RFC 3161 token, in DER, where there is one. */
  public Optional<byte[]> timestampToken(Registration registration) {
    return database.read(
        session -> {
          List<String> token =
              session.texts(
                  "SELECT token_sha256 FROM timestamps WHERE seq = ?", registration.entry());
          return token.isEmpty()
              ? Optional.empty()
              : Optional.of(StoredFiles.get(session, token.get(0)));
        });
  }

  /**
   * Newest first.
   *
   * @param words to find in the title, authors, question, hash or id; blank for all
   * @param before the previous page's {@link Page#next}; null for the first page
   */
  public Page<Registration> list(String words, @Nullable Long before, int size) {
    Search search = new Search(words, before, size);
    return database.read(
        session ->
            search.page(
                session,
                RegistrationRows.SELECT,
                "e.hash",
                RegistrationRows::read,
                Registration::entry));
  }

  private List<Registration> where(String condition, Object value) {
    String sql = RegistrationRows.SELECT + "WHERE " + condition + " ORDER BY r.seq";
    return database.read(session -> session.list(sql, RegistrationRows::read, value));
  }

  private Registration add(
      Protocol protocol,
      @Nullable Registration amended,
      @Nullable String reason,
      @Nullable TimestampAuthority authority) {
    TimestampAuthority.Reply reply = authority == null ? null : authority.stamp(protocol.sha256());
    return database.write(
        session -> {
          if (amended != null) {
            requireStanding(session, amended.id());
          }
          String id =
              chain.append(
                  session,
                  "registration",
                  seq -> {
                    insert(session, seq, protocol, amended, reason);
                    if (reply != null) {
                      insert(session, seq, reply);
                    }
                  });
          return RegistrationRows.find(session, id).orElseThrow();
        });
  }

  private static void insert(
      Session session,
      long seq,
      Protocol protocol,
      @Nullable Registration amended,
      @Nullable String reason)
      throws SQLException {
    long original =
        amended == null
            ? seq
            : session
                .first(
                    "SELECT original FROM registrations WHERE seq = ?",
                    row -> row.getLong(1),
                    amended.entry())
                .orElseThrow();
    session.insert(
        "registrations",
        seq,
        original,
        amended == null ? null : amended.id(),
        reason,
        StoredFiles.put(session, protocol.bytes()),
        protocol.fileName(),
        protocol.title(),
        String.join("\n", protocol.authors()),
        Search.textOf(protocol));
  }

  private static void insert(Session session, long seq, TimestampAuthority.Reply reply)
      throws SQLException {
    session.insert(
        "timestamps",
        seq,
        reply.timestamp.authority(),
        reply.timestamp.signer(),
        reply.timestamp.certificateSha256(),
        reply.timestamp.stampedAt().toString(),
        StoredFiles.put(session, reply.token));
  }

  /** Refuses a registration that has been withdrawn. */
  static void requireStanding(Session session, String id) throws SQLException {
    if (!session.texts("SELECT reason FROM withdrawals WHERE registration = ?", id).isEmpty()) {
      throw new InputException(
          "",
          "",
          "The registration " + id + " has been withdrawn.",
          "It can be read, but not run, amended or withdrawn again. Register the protocol anew.");
    }
  }

  private static String checked(String reason, String what) {
    if (reason.isBlank() || reason.length() > LONGEST_REASON) {
      throw new InputException(
          "",
          "",
          what + " needs a reason, of at most " + LONGEST_REASON + " characters.",
          "Say in a sentence or two why it is made; reports will show this.");
    }
    return reason.strip();
  }
}
