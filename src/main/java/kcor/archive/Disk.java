package kcor.archive;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Waits until what was written would outlast a power cut. */
public final class Disk {
  private Disk() {}

  public static void flushFile(Path file) throws IOException {
    flush(file, StandardOpenOption.WRITE);
  }

  /** Keeps the names in a folder. Only a POSIX system lets a folder be opened for this. */
  public static void flushFolder(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      flush(folder, StandardOpenOption.READ);
    }
  }

  private static void flush(Path path, StandardOpenOption mode) throws IOException {
    try (FileChannel channel = FileChannel.open(path, mode)) {
      channel.force(true);
    }
  }
}
