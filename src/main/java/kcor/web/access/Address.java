package kcor.web.access;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Pattern;
import kcor.model.InputException;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/** Where a server listens, the names that it answers to, and the token that it asks for. */
public final class Address {
  private static final int HIGHEST_PORT = 65_535;
  private static final Pattern TOKEN = Pattern.compile("[!-~]{20,500}");
  private static final Pattern LOOPBACK_NAME =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern NUMERIC_NAME =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  private final String name;
  private final InetAddress listensOn;
  private final int port;
  private final @Nullable URI publicUrl;
  private final @Nullable String token;

  private Address(
      String name,
      InetAddress listensOn,
      int port,
      @Nullable URI publicUrl,
      @Nullable String token) {
    this.name = name;
    this.listensOn = listensOn;
    this.port = port;
    this.publicUrl = publicUrl;
    this.token = token;
  }

  /**
   * Refuses a server that others could reach without a token.
   *
   * @param publicUrl the address that users type, where it is not this server's own
   */
  public static Address of(
      String host, int port, @Nullable String publicUrl, @Nullable String token) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw refused(
          "There is no port " + port + ".",
          "Give --port a number up to 65535, or 0 for any free port.");
    }
    InetAddress listensOn = resolve(host);
    if (token == null && (publicUrl != null || !listensOn.isLoopbackAddress())) {
      throw refused(
          "A server that other machines can reach needs an access token.",
          "Put a long random one in a file and name it with --token-file, or set KCOR_ACCESS_TOKEN.");
    }
    if (token != null && !TOKEN.matcher(token).matches()) {
      throw refused(
          "The access token must be 20 to 500 ASCII characters, without spaces.",
          "Make one with: openssl rand -hex 32");
    }
    String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    return new Address(
        name.toLowerCase(Locale.ROOT),
        listensOn,
        port,
        publicUrl == null ? null : origin(publicUrl),
        token);
  }

  private static InetAddress resolve(String host) {
    try {
      if (!host.isBlank()) {
        return InetAddress.getAllByName(host)[0];
      }
    } catch (UnknownHostException e) {
      // Refused below, like a blank one.
    }
    throw refused(
        "The host " + Problem.quote(host) + " is unknown.",
        "Give --host an address of this machine, such as 127.0.0.1.");
  }

  /** In the form in which a browser sends an origin: lower case, and no default port. */
  private static URI origin(String url) {
    String origin =
        url.toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
    try {
      URI parsed = new URI(origin);
      if (origin.matches("https?://[^/?#@]+") && parsed.getHost() != null) {
        return parsed;
      }
    } catch (URISyntaxException e) {
      // Refused below, like one with a path.
    }
    throw refused(
        Problem.quote(url) + " cannot be the public URL.",
        "Give a scheme and a host, with no path, such as https://kcor.example.org.");
  }

  private static InputException refused(String cause, String cure) {
    return new InputException("", "", cause, cure);
  }

  /**
   * Whether a Host header names this server. A page that rebinds its own name to our address still
   * sends that name, so a numeric address is always safe. The port is free, for tunnels.
   */
  boolean answersTo(String hostHeader) {
    String asked = hostHeader.toLowerCase(Locale.ROOT).replaceFirst(":\\d{1,5}$", "");
    return asked.equals(name)
        || LOOPBACK_NAME.matcher(asked).matches()
        || (publicUrl != null && asked.equals(publicUrl.getHost()))
        || (!listensOn.isLoopbackAddress() && NUMERIC_NAME.matcher(asked).matches());
  }

  /** Whether an Origin header is that of this server's own pages. */
  boolean isOwnOrigin(String origin, String hostHeader) {
    return origin.equalsIgnoreCase("http://" + hostHeader)
        || origin.equalsIgnoreCase(linkBase(hostHeader));
  }

  /** What a link that is to be passed on starts with. */
  public String linkBase(String hostHeader) {
    return publicUrl == null ? "http://" + hostHeader : publicUrl.toString();
  }

  /** Whether a link to this server can be opened on this machine alone. */
  public boolean isLocalOnly() {
    return publicUrl == null && listensOn.isLoopbackAddress();
  }

  boolean isBehindTls() {
    return publicUrl != null && "https".equals(publicUrl.getScheme());
  }

  public String url(int boundPort) {
    return "http://" + (listensOn.isAnyLocalAddress() ? "localhost" : name) + ":" + boundPort;
  }

  public String listensOn() {
    return listensOn.getHostAddress();
  }

  public int port() {
    return port;
  }

  public @Nullable String token() {
    return token;
  }
}
