package kcor.report.pdf;

/** A file carried inside a PDF. */
public final class Attachment {
  private final String name;
  private final String mediaType;
  private final String description;
  private final byte[] bytes;

  public Attachment(String name, String mediaType, String description, byte[] bytes) {
    this.name = name;
    this.mediaType = mediaType;
    this.description = description;
    this.bytes = bytes.clone();
  }

  String name() {
    return name;
  }

  String mediaType() {
    return mediaType;
  }

  String description() {
    return description;
  }

  byte[] bytes() {
    return bytes;
  }
}
