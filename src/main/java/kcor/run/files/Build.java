package kcor.run.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import kcor.model.Sha256;

/**
 * A fingerprint of the running program, its Java release and its kind of processor. Only the same
 * build can be held to print a report in the very same words; any build is held to the same
 * results.
 */
public final class Build {
  private static final int DIGITS = 16;
  private static final String ID = fingerprint();

  private Build() {}

  public static String id() {
    return ID;
  }

  /**
   * A fingerprint of this Java installation and operating system. Their font and compression
   * libraries can change a file's bytes without changing what it says.
   */
  public static String platform() {
    String names =
        Stream.of("java.vendor", "java.runtime.version", "os.name", "os.version")
            .map(System::getProperty)
            .collect(Collectors.joining("\n"));
    return Sha256.of(names.getBytes(UTF_8)).substring(0, DIGITS);
  }

  private static String fingerprint() {
    MessageDigest digest = Sha256.newDigest();
    digest.update((Runtime.version().feature() + System.getProperty("os.arch")).getBytes(UTF_8));
    try {
      Path code = Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(code)) {
        addFolder(digest, code);
      } else {
        addJar(digest, code);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("The program's own location is no path", e);
    }
    return HexFormat.of().formatHex(digest.digest()).substring(0, DIGITS);
  }

  /** The jar's directory holds a checksum of each entry, so none needs to be read. */
  private static void addJar(MessageDigest digest, Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      long sum = zip.stream().mapToLong(entry -> entry.getCrc() * (entry.getSize() + 1)).sum();
      digest.update(Long.toString(sum).getBytes(UTF_8));
    }
  }

  private static void addFolder(MessageDigest digest, Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    }
  }
}
