package kcor.web.upload;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import kcor.archive.ArchiveException;

/**
 * The folder in which uploads lie during their request. It is beside the archive, so that the queue
 * takes a file by renaming it, and because a system's temporary folder is often held in memory.
 */
public final class Incoming {
  /** Room for the largest protocol, as text and again as its original bytes. */
  static final long LARGEST_FORM = 8 << 20;

  private final Path folder;
  private final long maxUploadBytes;

  private Incoming(Path folder, long maxUploadBytes) {
    this.folder = folder;
    this.maxUploadBytes = maxUploadBytes;
  }

  /** Makes the folder, and deletes what servers that were killed left in it. */
  public static Incoming in(Path archive, long maxUploadBytes) {
    Path folder = archive.resolve("incoming");
    try (Stream<Path> requests = Files.list(Files.createDirectories(folder))) {
      requests.filter(Incoming::isAbandoned).forEach(Submission::delete);
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
    return new Incoming(folder, maxUploadBytes);
  }

  /** Reads a request that may carry data files. */
  public Submission upload(Context request) {
    return receive(request, maxUploadBytes);
  }

  /** Reads a request that carries a protocol at most. */
  public Submission form(Context request) {
    return receive(request, Math.min(maxUploadBytes, LARGEST_FORM));
  }

  /** A file of our own, in the place of an upload. */
  public Submission holding(String field, String fileName, byte[] content) {
    return Submission.holding(field, fileName, content, newFolder());
  }

  private Submission receive(Context request, long limit) {
    if (request.isMultipartFormData()) {
      return Submission.multipart(
          LimitedBody.of(request, limit), String.valueOf(request.contentType()), newFolder());
    }
    return Submission.urlEncoded(
        LimitedBody.of(request, Math.min(limit, LARGEST_FORM)), request.isFormUrlencoded());
  }

  private Path newFolder() {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(folder), owner(ProcessHandle.current()));
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  /** The start time is part of the name because process ids are used again. */
  private static String owner(ProcessHandle process) {
    return process.pid()
        + "-"
        + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L)
        + "-";
  }

  private static boolean isAbandoned(Path request) {
    String name = String.valueOf(request.getFileName());
    return name.matches("\\d{1,18}-\\d+-\\d+")
        && ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf('-'))))
            .filter(process -> name.startsWith(owner(process)))
            .isEmpty();
  }
}
