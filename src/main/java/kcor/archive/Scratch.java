package kcor.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.model.Folders;
import kcor.model.Internal;

/**
 * Folders that last no longer than the process that made them. Each is named after its process, so
 * that any other can clear it away after a crash.
 */
@Internal
public final class Scratch {
  /** The folder, within an archive's, where a server keeps uploads that are no run's yet. */
  public static final String INCOMING = "incoming";

  private static final String TEMPORARY = "kcor-";
  private static final Pattern OWNER = Pattern.compile("(\\d{1,18})-(\\d{1,18})-\\d+");

  /** Two processes work out a third's start from the time of boot, which may be rounded apart. */
  private static final int START_TOLERANCE_SECONDS = 2;

  private Scratch() {}

  /** A new folder in another, which is made if need be. Only this user may read it. */
  public static Path folderIn(Path parent) throws IOException {
    return Files.createTempDirectory(Folders.make(parent), owner());
  }

  /** A new folder among the system's temporary files. */
  public static Path temporaryFolder() throws IOException {
    return Files.createTempDirectory(systemFolder(), TEMPORARY + owner());
  }

  /** Deletes what dead processes left beside an archive and among the temporary files. */
  public static void clearAbandoned(Path archive) {
    clear(archive.resolve(INCOMING), "");
    clear(systemFolder(), TEMPORARY);
  }

  /** Deletes a folder as far as it can. What must stay now falls to a later clearing. */
  public static void delete(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or is another user's.
    }
  }

  private static void clear(Path parent, String prefix) {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, prefix + "*")) {
      for (Path folder : folders) {
        if (isAbandoned(String.valueOf(folder.getFileName()).substring(prefix.length()))) {
          delete(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // There is no such folder, or this user may not look into it.
    }
  }

  /** The start time is part of the name because process ids are used again. */
  private static String owner() {
    ProcessHandle process = ProcessHandle.current();
    return process.pid() + "-" + start(process) + "-";
  }

  private static boolean isAbandoned(String name) {
    Matcher owner = OWNER.matcher(name);
    if (!owner.matches()) {
      return false;
    }
    long started = Long.parseLong(owner.group(2));
    return ProcessHandle.of(Long.parseLong(owner.group(1)))
        .map(Scratch::start)
        .filter(start -> start == 0 || Math.abs(start - started) <= START_TOLERANCE_SECONDS)
        .isEmpty();
  }

  /** Zero where the system does not tell. */
  private static long start(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  private static Path systemFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }
}
