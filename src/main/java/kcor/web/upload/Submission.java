package kcor.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.archive.ArchiveException;
import kcor.archive.Scratch;
import kcor.model.DataFile;
import kcor.web.http.Refusal;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.ByteBufferPool;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** The fields and files of one request. Files are streamed to disk, and closing deletes them. */
public final class Submission implements AutoCloseable {
  private static final int MOST_PARTS = 1000;
  private static final int LONGEST_NAME = 200;
  private static final int LARGEST_PART_IN_MEMORY = 8 << 10;
  private static final ByteBufferPool.Sized BUFFERS =
      new ByteBufferPool.Sized(ByteBufferPool.NON_POOLING, false, 64 << 10);

  private final @Nullable Path folder;
  private final Map<String, List<String>> fields = new LinkedHashMap<>();
  private final Map<String, List<DataFile>> files = new LinkedHashMap<>();

  private Submission(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Takes over the folder, which must be new. */
  static Submission multipart(LimitedBody body, String contentType, Path folder) {
    MultiPartConfig config =
        new MultiPartConfig.Builder()
            .location(folder)
            .maxParts(MOST_PARTS)
            .maxSize(-1)
            .maxPartSize(-1)
            .maxMemoryPartSize(LARGEST_PART_IN_MEMORY)
            .useFilesForPartsWithoutFileName(true)
            .build();
    Submission submission = new Submission(folder);
    try (MultiPartFormData.Parts parts =
        MultiPartFormData.getParts(
            Content.Source.from(BUFFERS, body), new Attributes.Mapped(), contentType, config)) {
      submission.take(parts, folder);
      return submission;
    } catch (IOException | RuntimeException e) {
      submission.close();
      throw explain(e, body);
    }
  }

  /** A body of any other type has no fields, and is left unread. */
  static Submission urlEncoded(LimitedBody body, boolean isForm) {
    Submission submission = new Submission(null);
    try {
      if (isForm) {
        UrlEncoded.decodeUtf8To(body, submission::addField, -1, -1);
      }
      return submission;
    } catch (IOException | RuntimeException e) {
      throw explain(e, body);
    }
  }

  static Submission making(String field, Incoming.Maker files, Path folder) {
    Submission submission = new Submission(folder);
    try {
      submission.files.put(field, files.into(folder));
      return submission;
    } catch (IOException | RuntimeException e) {
      submission.close();
      throw e instanceof IOException disk ? ArchiveException.of(disk) : (RuntimeException) e;
    }
  }

  private static RuntimeException explain(Exception failure, LimitedBody body) {
    Refusal refusal = failure instanceof Refusal own ? own : body.refusal();
    if (refusal != null) {
      return refusal;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException disk && !(cause instanceof EOFException)) {
        return ArchiveException.of(disk);
      }
    }
    return Refusal.badRequest(
        "The request is not a well-formed form of at most "
            + MOST_PARTS
            + " parts. Send it as multipart/form-data, as curl -F does.");
  }

  /** A file is stored under its position, so that nothing a user sends becomes a path. */
  private void take(MultiPartFormData.Parts parts, Path into) throws IOException {
    long fieldBytes = 0;
    for (int i = 0; i < parts.size(); i++) {
      MultiPart.Part part = parts.get(i);
      String name = String.valueOf(part.getName());
      if (part.getFileName() == null) {
        fieldBytes += part.getLength();
        if (fieldBytes > Incoming.LARGEST_FORM) {
          throw LimitedBody.tooLarge(Incoming.LARGEST_FORM);
        }
        addField(name, part.getContentAsString(UTF_8));
      } else if (!part.getFileName().isEmpty() || part.getLength() > 0) {
        Path path = into.resolve("part-" + i);
        part.writeTo(path);
        files
            .computeIfAbsent(name, none -> new ArrayList<>())
            .add(new DataFile(plainName(part.getFileName(), name), path));
      }
    }
  }

  private void addField(String name, String value) {
    fields.computeIfAbsent(name, none -> new ArrayList<>()).add(value);
  }

  /**
   * A file's name fit to show: without its folders, which some clients send, or control characters.
   */
  public static String plainName(String sent, String otherwise) {
    String name =
        sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
            .replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "")
            .strip();
    int length = Math.min(name.codePointCount(0, name.length()), LONGEST_NAME);
    return name.isEmpty() ? otherwise : name.substring(0, name.offsetByCodePoints(0, length));
  }

  public Map<String, List<String>> fields() {
    return fields;
  }

  /** Empty where it was not sent. */
  public String field(String name) {
    return fields.getOrDefault(name, List.of("")).get(0);
  }

  public List<DataFile> files(String name) {
    return files.getOrDefault(name, List.of());
  }

  /** The one file of that name, or null. */
  public @Nullable DataFile file(String name) {
    List<DataFile> sent = files(name);
    if (sent.size() > 1) {
      throw Refusal.badRequest("Several files were sent as " + name + ". Send one.");
    }
    return sent.isEmpty() ? null : sent.get(0);
  }

  @Override
  public void close() {
    if (folder != null) {
      Scratch.delete(folder);
    }
  }
}
