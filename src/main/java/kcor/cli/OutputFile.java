package kcor.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import kcor.model.Folders;
import kcor.model.InputException;

/** A single file named by {@code --out}. It is written wholly or not at all. */
final class OutputFile {
  private final Path target;

  private OutputFile(Path target) {
    this.target = target;
  }

  /** Checks the place before any work is done, and that it is none of the command's inputs. */
  static OutputFile at(Path file, List<Path> inputs) {
    try {
      if (!Files.exists(file)) {
        requireWritableFolder(file, file.toAbsolutePath());
        return new OutputFile(file.toAbsolutePath());
      }
      if (!Files.isRegularFile(file)) {
        throw refusal(file, "This is a folder or a device.");
      }
      for (Path input : inputs) {
        if (Files.isSameFile(file, input)) {
          throw refusal(file, "This is one of the files being read, and it would be lost.");
        }
      }
      Path real = file.toRealPath();
      requireWritableFolder(file, real);
      return new OutputFile(real);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireWritableFolder(Path asGiven, Path absolute) {
    Path folder = absolute.getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw refusal(asGiven, folder + " is not a folder that you may write to.");
    }
  }

  private static InputException refusal(Path file, String cause) {
    return new InputException(file.toString(), "", cause, "Give --out another file name.");
  }

  void write(byte[] bytes) {
    write(
        out -> {
          try {
            out.write(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  void write(Consumer<OutputStream> content) {
    Path partial = target.resolveSibling(".kcor-" + UUID.randomUUID());
    try {
      try {
        Folders.make(target.resolveSibling(".").normalize());
        try (OutputStream out = Files.newOutputStream(partial)) {
          content.accept(out);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
