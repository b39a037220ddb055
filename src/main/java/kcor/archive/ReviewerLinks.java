package kcor.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import kcor.model.InputException;
import kcor.model.Sha256;

/** Reviewers' links. Only a token's hash is kept, so a copy of the archive opens none of them. */
public final class ReviewerLinks {
  private static final int TOKEN_BYTES = 32;
  private static final String SELECT =
      """
      SELECT e.hash, l.run, l.anonymous, e.recorded_at, ve.recorded_at AS revoked_at,
        coalesce(n.name, '') AS name
      FROM links l CROSS JOIN entries e ON e.seq = l.seq
      LEFT JOIN link_names n ON n.seq = l.seq
      LEFT JOIN revocations v ON v.link = e.hash
      LEFT JOIN entries ve ON ve.seq = v.seq
      """;

  private final Database database;
  private final Chain chain;

  ReviewerLinks(Database database, Chain chain) {
    this.database = database;
    this.chain = chain;
  }

  /** Makes a link to a run that is done, and gives its token, which cannot be looked up later. */
  public String create(String run, boolean anonymous) {
    return create(run, anonymous, "");
  }

  /** As the other, with a name by which its owner tells it from the rest. */
  public String create(String run, boolean anonymous, String name) {
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    database.write(
        session -> {
          if (!session.texts("SELECT status FROM outcomes WHERE run = ?", run).contains("done")) {
            throw new InputException(
                "", "", "This run has no report to share.", "Share a run that is done.");
          }
          return chain.append(
              session,
              "link",
              seq -> {
                session.insert("links", seq, run, hash(token), anonymous ? 1 : 0);
                if (!name.isBlank()) {
                  session.insert("link_names", seq, name.strip());
                }
              });
        });
    return token;
  }

  /** The link that a token opens; empty if there is none, or it has been revoked. */
  public Optional<ReviewerLink> open(String token) {
    String sql = SELECT + "WHERE l.token_sha256 = ? AND v.seq IS NULL";
    return database.read(session -> session.first(sql, ReviewerLinks::read, hash(token)));
  }

  /** A run's links, revoked ones included, oldest first. */
  public List<ReviewerLink> of(String run) {
    String sql = SELECT + "WHERE l.run = ? ORDER BY l.seq";
    return database.read(session -> session.list(sql, ReviewerLinks::read, run));
  }

  /** Closes a link for good. False if there is no such link, or it was already closed. */
  public boolean revoke(String id) {
    return database.write(
        session -> {
          if (session.texts(SELECT + "WHERE e.hash = ? AND v.seq IS NULL", id).isEmpty()) {
            return false;
          }
          chain.append(session, "revocation", seq -> session.insert("revocations", seq, id));
          return true;
        });
  }

  private static String hash(String token) {
    return Sha256.of(token.getBytes(UTF_8));
  }

  private static ReviewerLink read(ResultSet row) throws SQLException {
    String revokedAt = row.getString("revoked_at");
    return new ReviewerLink(
        row.getString("hash"),
        row.getString("run"),
        row.getBoolean("anonymous"),
        Instant.parse(row.getString("recorded_at")),
        revokedAt == null ? null : Instant.parse(revokedAt),
        row.getString("name"));
  }
}
