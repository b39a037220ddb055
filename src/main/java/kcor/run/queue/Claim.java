package kcor.run.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.Disk;
import kcor.archive.RunRecord;
import kcor.model.DataFile;
import kcor.model.Folders;
import kcor.run.look.Recorder;

/**
 * This process's hold on a run that has not ended, and on the folder where its uploads wait. That
 * folder lies beside the archive's database, is no part of it, and is named by our own random id.
 */
final class Claim implements AutoCloseable {
  private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");
  private static final String PENDING = "pending";
  private static final String TRIES = "try-";

  private final String id;
  private final Path folder;
  private final RunLocks.Lock lock;

  private Claim(String id, Path folder, RunLocks.Lock lock) {
    this.id = id;
    this.folder = folder;
    this.lock = lock;
  }

  /** A hold on a new id. */
  static Claim fresh(Archive archive) {
    return tryTake(archive, Recorder.newId()).orElseThrow();
  }

  /** Empty if a living process has the run, or the id is none of ours. */
  static Optional<Claim> tryTake(Archive archive, String id) {
    if (!ID.matcher(id).matches()) {
      return Optional.empty();
    }
    try {
      Path pending = Folders.make(archive.folder().resolve(PENDING));
      return RunLocks.tryLock(pending, id).map(lock -> new Claim(id, pending.resolve(id), lock));
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  /** The ids that have a folder of uploads. */
  static List<String> withUploads(Archive archive) {
    Path pending = archive.folder().resolve(PENDING);
    if (!Files.isDirectory(pending)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(pending)) {
      return folders.map(folder -> String.valueOf(folder.getFileName())).toList();
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  String id() {
    return id;
  }

  /** Moves uploads to where only this user may read them, and waits until they are on the disk. */
  List<DataFile> store(List<DataFile> uploads) {
    try {
      Files.createDirectory(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
      List<DataFile> files = new ArrayList<>();
      for (DataFile upload : uploads) {
        Path file = upload(files.size());
        Files.move(upload.path(), file);
        Disk.flushFile(file);
        files.add(new DataFile(upload.name(), file));
      }
      Disk.flushFolder(folder);
      Disk.flushFolder(folder.resolve(".."));
      return files;
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  /** Where the uploads of an accepted run are, if they still are. */
  List<DataFile> uploads(RunRecord run) {
    List<DataFile> files = new ArrayList<>();
    run.data().forEach(seen -> files.add(new DataFile(seen.name(), upload(files.size()))));
    return files;
  }

  /** How often the run was begun by a process that then died. */
  int tries() {
    int tries = 0;
    while (Files.exists(folder.resolve(TRIES + (tries + 1)))) {
      tries++;
    }
    return tries;
  }

  /**
   * Leaves a mark that outlasts the process. It is an empty file, which a full disk still takes.
   */
  synchronized void beginTry() {
    try {
      Files.createFile(Folders.make(folder).resolve(TRIES + (tries() + 1)));
      Disk.flushFolder(folder);
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  /** A try that was stopped in good order is not held against the run. */
  synchronized void forgetTry() {
    folder.resolve(TRIES + tries()).toFile().delete();
  }

  synchronized void deleteUploads() {
    try {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  /** Lets go of the run. Uploads that are still there stay for whoever takes it next. */
  @Override
  public void close() {
    try {
      lock.release();
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  private Path upload(int index) {
    return folder.resolve("data-" + (index + 1));
  }
}
