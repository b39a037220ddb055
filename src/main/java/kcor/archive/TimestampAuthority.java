package kcor.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kcor.model.InputException;
import kcor.model.Problem;
import org.bouncycastle.asn1.cmp.PKIFailureInfo;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;

/** An RFC 3161 authority that the user has named. It is sent a hash and nothing else. */
public final class TimestampAuthority {
  private static final int LONGEST_WAIT_MILLIS = 20_000;
  private static final int LONGEST_REPLY = 1 << 20;
  private static final int LONGEST_REASON = 300;
  private static final Map<Integer, String> FAILURES =
      new TreeMap<>(
          Map.of(
              PKIFailureInfo.badAlg,
              "it does not take SHA-256",
              PKIFailureInfo.badRequest,
              "it does not allow the request",
              PKIFailureInfo.badDataFormat,
              "it could not read the request",
              PKIFailureInfo.timeNotAvailable,
              "its clock is not available",
              PKIFailureInfo.unacceptedPolicy,
              "it does not accept the policy",
              PKIFailureInfo.systemFailure,
              "its system has failed"));

  private final URI address;

  /** A token that has been checked, and what it says. */
  static final class Reply {
    final byte[] token;
    final Timestamp timestamp;

    private Reply(byte[] token, Timestamp timestamp) {
      this.token = token;
      this.timestamp = timestamp;
    }
  }

  private TimestampAuthority(URI address) {
    this.address = address;
  }

  /** The address is printed in reports, so it may hold no password and no query. */
  public static TimestampAuthority at(String url) {
    try {
      URI address = new URI(url);
      boolean web = "http".equals(address.getScheme()) || "https".equals(address.getScheme());
      if (!web
          || address.getHost() == null
          || address.getUserInfo() != null
          || address.getQuery() != null) {
        throw new URISyntaxException(url, "not a plain web address");
      }
      return new TimestampAuthority(address);
    } catch (URISyntaxException e) {
      throw new InputException(
          "",
          "",
          Problem.quote(url) + " is not the address of a timestamp authority.",
          "Give an http or https address, without a user name or a query.");
    }
  }

  Reply stamp(String sha256) {
    TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
    generator.setCertReq(true);
    TimeStampRequest request =
        generator.generate(
            TSPAlgorithms.SHA256,
            HexFormat.of().parseHex(sha256),
            new BigInteger(64, new SecureRandom()));
    try {
      TimeStampResponse response = new TimeStampResponse(post(request.getEncoded()));
      response.validate(request);
      if (response.getTimeStampToken() == null) {
        throw new TSPException(refusal(response));
      }
      byte[] token = response.getTimeStampToken().getEncoded();
      return new Reply(token, TimestampToken.verify(token, sha256, address.toString()));
    } catch (IOException | TSPException | GeneralSecurityException | RuntimeException e) {
      throw new InputException(
          "",
          "",
          "The authority at " + address + " gave no valid timestamp: " + e.getMessage() + ".",
          "Nothing was registered. Check the address and try again, or do without a timestamp.");
    }
  }

  /** In the authority's own words, and by the reasons that RFC 3161 lets it flag. */
  private static String refusal(TimeStampResponse response) {
    List<String> reasons = new ArrayList<>();
    if (response.getStatusString() != null) {
      reasons.add(
          "it says “"
              + response
                  .getStatusString()
                  .substring(0, Math.min(response.getStatusString().length(), LONGEST_REASON))
              + "”");
    }
    int flags = response.getFailInfo() == null ? 0 : response.getFailInfo().intValue();
    FAILURES.forEach(
        (flag, reason) -> {
          if ((flags & flag) != 0) {
            reasons.add(reason);
          }
        });
    return "it refused, with status "
        + response.getStatus()
        + (reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")");
  }

  private byte[] post(byte[] query) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    try {
      connection.setConnectTimeout(LONGEST_WAIT_MILLIS);
      connection.setReadTimeout(LONGEST_WAIT_MILLIS);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("Content-Type", "application/timestamp-query");
      connection.setDoOutput(true);
      try (OutputStream out = connection.getOutputStream()) {
        out.write(query);
      }
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("it answered with HTTP status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(LONGEST_REPLY);
      }
    } finally {
      connection.disconnect();
    }
  }
}
