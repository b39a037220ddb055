package kcor.run.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Sha256;

/** Tells, by the manifest in a folder, an earlier run's files from the user's own. */
final class EarlierOutputs {
  private EarlierOutputs() {}

  /** The earlier run's files that are still there, each with whether it is as that run left it. */
  static SortedMap<String, Boolean> in(Path folder) throws IOException {
    SortedMap<String, Boolean> found = new TreeMap<>();
    Path manifestFile = folder.resolve(FileNames.MANIFEST);
    if (!isFile(manifestFile) || Files.size(manifestFile) > Bundle.MOST_BYTES) {
      return found;
    }
    byte[] json = Files.readAllBytes(manifestFile);
    Manifest manifest;
    try {
      manifest = Manifest.read(json);
    } catch (Manifest.UnreadableException | InputException e) {
      return found;
    }
    found.put(FileNames.MANIFEST, true);
    for (Map.Entry<String, String> listed : manifest.files().entrySet()) {
      Path file = folder.resolve(listed.getKey());
      if (isFile(file)) {
        found.put(listed.getKey(), Sha256.of(file).equals(listed.getValue()));
      }
    }
    Path counts = folder.resolve(FileNames.COUNTS);
    if (isFile(counts) && Sha256.of(counts).equals(manifest.countsSha256())) {
      found.put(FileNames.COUNTS, true);
    }
    if (isBundleOf(folder.resolve(FileNames.BUNDLE), json)) {
      found.put(FileNames.BUNDLE, true);
    }
    // A protocol older than the manifest was there first: the run was made from it, in place.
    Path protocol = folder.resolve(FileNames.PROTOCOL);
    if (isFile(protocol)
        && Files.getLastModifiedTime(protocol).compareTo(Files.getLastModifiedTime(manifestFile))
            < 0) {
      found.put(FileNames.PROTOCOL, false);
    }
    return found;
  }

  private static boolean isBundleOf(Path zip, byte[] manifest) {
    try {
      return isFile(zip)
          && Arrays.equals(Bundle.read(DataFile.of(zip)).get(FileNames.MANIFEST), manifest);
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean isFile(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }
}
