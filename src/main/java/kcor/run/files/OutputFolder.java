package kcor.run.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import kcor.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a run is written to. It changes wholly or not at all. An earlier run's files are
 * replaced or removed; any other file is the user's, and is at most renamed out of the way.
 */
public final class OutputFolder {
  private final Path folder;
  private final List<Path> inputs;

  private OutputFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
  }

  /**
   * Checks that a folder can be made or written to, so that a long run is not made in vain.
   *
   * @param inputs the files that the run reads, which stay as they are even if they lie there
   */
  public static OutputFolder at(Path folder, List<Path> inputs) {
    Path nearest = folder.toAbsolutePath();
    while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest)) {
      throw unwritable(folder, nearest + " is a file, not a folder");
    } else if (!Files.isWritable(nearest)) {
      throw unwritable(folder, "you may not write to " + nearest);
    }
    return new OutputFolder(folder, inputs);
  }

  /** Writes a run's files, and gives a sentence for each of the user's that had to be renamed. */
  public List<String> write(Map<String, byte[]> files) {
    return change(files, true);
  }

  /** As {@link #write}, for files that are no run's, and so leave an earlier run's in place. */
  public List<String> add(Map<String, byte[]> files) {
    return change(files, false);
  }

  private List<String> change(Map<String, byte[]> files, boolean replacesRun) {
    try (FolderChange change = new FolderChange()) {
      change.makeFolders(folder);
      SortedMap<String, Boolean> earlier =
          replacesRun ? EarlierOutputs.in(folder) : new TreeMap<>();
      Path scratch = change.scratchIn(folder);
      Map<String, Path> staged = stage(files, scratch);
      SortedSet<String> names = new TreeSet<>(earlier.keySet());
      names.addAll(files.keySet());
      List<String> notes = new ArrayList<>();
      for (String name : names) {
        Path target = folder.resolve(name);
        boolean ours = earlier.getOrDefault(name, false) && !isInput(target);
        if (ours) {
          change.move(target, scratch.resolve("old-" + names.headSet(name).size()));
        } else if (staysAsItIs(target, files.get(name))) {
          continue;
        } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          notes.add(keepAside(change, target));
        }
        Path fresh = staged.get(name);
        if (fresh != null) {
          change.makeFolders(subfolderOf(name));
          change.move(fresh, target);
        }
      }
      change.commit();
      removeEmptied(earlier);
      return notes;
    } catch (IOException e) {
      throw unwritable(folder, reason(e));
    }
  }

  /** The manifest goes first: {@link EarlierOutputs} knows our protocol by its being no older. */
  private static Map<String, Path> stage(Map<String, byte[]> files, Path scratch)
      throws IOException {
    Map<String, Path> staged = new LinkedHashMap<>();
    List<Map.Entry<String, byte[]>> inOrder = new ArrayList<>(files.entrySet());
    inOrder.sort(Comparator.comparing(file -> !file.getKey().equals(FileNames.MANIFEST)));
    for (Map.Entry<String, byte[]> file : inOrder) {
      if (!FileNames.isPlain(file.getKey())) {
        throw new IllegalArgumentException("Not a plain name: " + file.getKey());
      }
      staged.put(
          file.getKey(), Files.write(scratch.resolve("new-" + staged.size()), file.getValue()));
    }
    return staged;
  }

  private boolean staysAsItIs(Path target, byte @Nullable [] wanted) throws IOException {
    if (wanted == null) {
      return isInput(target);
    }
    boolean same =
        Files.isRegularFile(target)
            && Files.size(target) == wanted.length
            && Arrays.equals(Files.readAllBytes(target), wanted);
    if (!same && isInput(target)) {
      throw new InputException(
          target.toString(),
          "",
          "The run reads this file, and would write another of the same name.",
          "Choose another folder for the output.");
    }
    return same;
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  private static String keepAside(FolderChange change, Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    for (int number = 1; ; number++) {
      Path aside = file.resolveSibling("kept-" + number + "-" + name);
      if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
        change.move(file, aside);
        return file + " was in the way and may be yours, so it is kept as " + aside + ".";
      }
    }
  }

  private void removeEmptied(SortedMap<String, Boolean> earlier) throws IOException {
    for (String name : earlier.keySet()) {
      Path below = subfolderOf(name);
      if (name.contains("/") && Files.isDirectory(below, LinkOption.NOFOLLOW_LINKS)) {
        try (Stream<Path> left = Files.list(below)) {
          if (left.findAny().isPresent()) {
            continue;
          }
        }
        Files.delete(below);
      }
    }
  }

  private Path subfolderOf(String name) {
    return folder.resolve(name.substring(0, name.indexOf('/') + 1));
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException denied) {
      return "you may not write to " + denied.getFile();
    } else if (e instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    return String.valueOf(
        e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
  }

  private static InputException unwritable(Path folder, String why) {
    return new InputException(
        folder.toString(),
        "",
        "The output cannot be written here: " + why + ".",
        "Name a folder that you may write to, on a disk with free space.");
  }
}
