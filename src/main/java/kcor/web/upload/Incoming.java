package kcor.web.upload;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.archive.ArchiveException;
import kcor.archive.Scratch;
import kcor.model.DataFile;
import kcor.model.Folders;
import kcor.model.Internal;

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
    Path folder = archive.resolve(Scratch.INCOMING);
    try {
      Folders.make(folder);
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
    Scratch.clearAbandoned(archive);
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
    return making(
        field,
        folder -> List.of(new DataFile(fileName, Files.write(folder.resolve("part"), content))));
  }

  /** Puts files in a folder that it is given. */
  @Internal
  public interface Maker {
    List<DataFile> into(Path folder) throws IOException;
  }

  /** Files that belong to no request, and last until the result is closed. */
  @Internal
  public Submission making(String field, Maker files) {
    return Submission.making(field, files, newFolder());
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
      return Scratch.folderIn(folder);
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }
}
