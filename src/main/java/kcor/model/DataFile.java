package kcor.model;

import java.nio.file.Path;

/**
 * A user's data file.
 *
 * @param name what the user calls it: text for messages and reports, never used as a path
 * @param path where its bytes are
 */
public record DataFile(String name, Path path) {
  public static DataFile of(Path path) {
    return new DataFile(String.valueOf(path.getFileName()), path);
  }
}
