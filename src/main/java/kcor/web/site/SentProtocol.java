package kcor.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.Base64;
import kcor.model.DataFile;
import kcor.protocol.Protocol;
import kcor.web.http.Refusal;
import kcor.web.upload.Submission;

/**
 * A protocol as a form holds it: a chosen file, or else the text of its editor. A browser rewrites
 * the line ends of a text, so the bytes travel beside it, and are used unless the text was changed.
 */
final class SentProtocol {
  static final SentProtocol NONE = new SentProtocol("protocol.yaml", new byte[0]);

  private final String fileName;
  private final byte[] bytes;

  /** Whether a data file was sent in its place. Its rows are then never shown back. */
  private final boolean isData;

  private SentProtocol(String fileName, byte[] bytes) {
    this(fileName, bytes, false);
  }

  private SentProtocol(String fileName, byte[] bytes, boolean isData) {
    this.isData = isData;
    this.fileName = fileName;
    this.bytes = bytes;
  }

  static SentProtocol of(Protocol protocol) {
    return new SentProtocol(protocol.fileName(), protocol.bytes());
  }

  static SentProtocol of(DataFile file) {
    if (SentFiles.isData(file)) {
      return new SentProtocol(file.name(), new byte[0], true);
    }
    try (InputStream content = Files.newInputStream(file.path())) {
      // One byte more than the limit is enough for the reader to refuse it.
      return new SentProtocol(file.name(), content.readNBytes(Protocol.MAX_BYTES + 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SentProtocol in(Submission form) {
    DataFile file = form.file("protocol");
    if (file != null) {
      return of(file);
    }
    String name = Submission.plainName(form.field("protocolName"), NONE.fileName);
    SentProtocol shown = new SentProtocol(name, decode(form.field("protocolBytes")));
    String typed = withPlainLineEnds(form.field("protocolText"));
    boolean edited = form.fields().containsKey("protocolText") && !typed.equals(shown.text());
    return edited ? new SentProtocol(name, typed.getBytes(UTF_8)) : shown;
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest("The form was damaged on its way. Choose the protocol again.");
    }
  }

  private static String withPlainLineEnds(String text) {
    return text.replaceAll("\r\n?", "\n");
  }

  boolean isEmpty() {
    return bytes.length == 0;
  }

  Protocol read() {
    if (isData) {
      throw Refusal.badRequest(
          fileName
              + " is a data file, and was sent as the protocol. Send a YAML or JSON file in its place, or start from the data on the first page.");
    } else if (isEmpty() && fileName.equals(NONE.fileName)) {
      throw Refusal.badRequest(
          "No protocol was sent. Choose a file for \"protocol\", or make one with the builder.");
    }
    return Protocol.read(fileName, bytes);
  }

  public String fileName() {
    return isData ? NONE.fileName : fileName;
  }

  /** For the editor. Empty for what is not UTF-8 text, which the editor could only damage. */
  public String text() {
    try {
      String text =
          bytes.length > Protocol.MAX_BYTES
              ? ""
              : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.contains("\0") ? "" : withPlainLineEnds(text.replaceFirst("^\uFEFF", ""));
    } catch (CharacterCodingException e) {
      return "";
    }
  }

  public String base64() {
    return bytes.length > Protocol.MAX_BYTES ? "" : Base64.getEncoder().encodeToString(bytes);
  }
}
