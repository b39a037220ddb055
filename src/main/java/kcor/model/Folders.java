package kcor.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes folders. */
@Internal
public final class Folders {
  private Folders() {}

  /**
   * As {@link Files#createDirectories}, which in early updates of Java 17 refuses a symbolic link
   * to a folder (JDK-8294193).
   */
  public static Path make(Path folder) throws IOException {
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }
}
