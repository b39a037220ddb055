package kcor.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A multipart body, as a browser or curl would send it. */
public final class Upload {
  private static final String BOUNDARY = "test-boundary-7d41";
  static final String TYPE = "multipart/form-data; boundary=" + BOUNDARY;

  private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

  public Upload field(String name, String value) {
    return part("name=\"" + name + "\"", value.getBytes(UTF_8));
  }

  public Upload file(String name, String fileName, byte[] content) {
    return part("name=\"" + name + "\"; filename=\"" + fileName + "\"", content);
  }

  public Upload file(String name, Path file) {
    try {
      return file(name, file.getFileName().toString(), Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Upload protocol(String text) {
    return file("protocol", "plan.yaml", text.getBytes(UTF_8));
  }

  public Upload data(String text) {
    return file("data", "data.csv", text.getBytes(UTF_8));
  }

  private Upload part(String disposition, byte[] content) {
    parts.writeBytes(
        ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
            .getBytes(UTF_8));
    parts.writeBytes(content);
    parts.writeBytes("\r\n".getBytes(UTF_8));
    return this;
  }

  byte[] bytes() {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes(parts.toByteArray());
    body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return body.toByteArray();
  }
}
