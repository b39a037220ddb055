package kcor.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.protocol.Protocol;

/** Files named on the command line, checked before any work is done. */
final class UserFiles {

  private UserFiles() {}

  static Protocol protocol(Path file) {
    DataFile checked = data(List.of(file)).get(0);
    try (InputStream in = Files.newInputStream(file)) {
      return Protocol.read(checked.name(), in.readNBytes(Protocol.MAX_BYTES + 1));
    } catch (IOException e) {
      throw new InputException(List.of(unreadable(file)));
    }
  }

  static List<DataFile> data(List<Path> files) {
    List<Problem> problems = new ArrayList<>();
    files.forEach(file -> problem(file).ifPresent(problems::add));
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return files.stream().map(DataFile::of).toList();
  }

  private static Optional<Problem> problem(Path file) {
    String name = file.toString();
    if (Files.notExists(file)) {
      return Optional.of(new Problem(name, "", "There is no such file.", "Check the path."));
    } else if (Files.isDirectory(file)) {
      return Optional.of(new Problem(name, "", "This is a folder.", "Name a file in it."));
    } else if (!Files.isReadable(file)) {
      return Optional.of(unreadable(file));
    } else if (!Files.isRegularFile(file)) {
      return Optional.of(
          new Problem(
              name,
              "",
              "This is a pipe or a device, which cannot be read twice.",
              "Save it as a file; compressed data are read as they are."));
    }
    return Optional.empty();
  }

  private static Problem unreadable(Path file) {
    return new Problem(
        file.toString(), "", "This file cannot be read.", "Check its path and its permissions.");
  }
}
