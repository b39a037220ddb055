package kcor.run.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Stream;
import kcor.model.Folders;

/** Changes to a folder that all happen or, if it is closed before {@link #commit}, are undone. */
final class FolderChange implements AutoCloseable {
  private final Deque<Step> undo = new ArrayDeque<>();
  private final Deque<Path> scratch = new ArrayDeque<>();

  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  void makeFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = folder.toAbsolutePath().getParent();
      if (parent != null) {
        makeFolders(parent);
      }
      // Another run may be making the same parent.
      Folders.make(folder);
      undo.push(() -> Files.deleteIfExists(folder));
    }
  }

  /** A folder on the same disk, so that a move from it is a rename. It goes at the end. */
  Path scratchIn(Path folder) throws IOException {
    Path made = Files.createTempDirectory(folder, ".kcor-");
    scratch.push(made);
    undo.push(() -> deleteAll(made));
    return made;
  }

  /** Never replaces a file. */
  void move(Path from, Path to) throws IOException {
    Files.move(from, to);
    undo.push(() -> Files.move(to, from));
  }

  void commit() throws IOException {
    undo.clear();
    while (!scratch.isEmpty()) {
      deleteAll(scratch.pop());
    }
  }

  /** Stops at a step that fails, so that a file which cannot be put back is not deleted. */
  @Override
  public void close() throws IOException {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  private static void deleteAll(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
