package kcor.run.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;

/** A run's files in one zip. It is read into memory: no name in it ever becomes a path. */
public final class Bundle {
  /** The most that a run's files may come to, when read for checking. */
  public static final int MOST_BYTES = 256 << 20;

  private static final int MOST_ENTRIES = 10_000;

  /** A fixed date, so that the same files give the same bundle. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Bundle() {}

  public static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The files by name. A bundle that was unpacked and zipped again with its folder reads alike. */
  public static SortedMap<String, byte[]> read(DataFile bundle) {
    try (ZipFile zip = new ZipFile(bundle.path().toFile())) {
      if (zip.size() > MOST_ENTRIES) {
        throw refused(bundle, "It holds more than " + MOST_ENTRIES + " files.");
      }
      String folder = folderOfManifest(zip);
      SortedMap<String, byte[]> files = new TreeMap<>();
      int room = MOST_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.isDirectory()) {
          continue;
        }
        String name = entry.getName();
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = entry.getSize() > room ? null : in.readNBytes((int) entry.getSize());
          if (bytes == null || in.read() >= 0) {
            throw refused(bundle, "It expands to more than it says, or to more than 256 MB.");
          }
          room -= bytes.length;
          if (files.put(name.substring(name.startsWith(folder) ? folder.length() : 0), bytes)
              != null) {
            throw refused(bundle, "It holds two files named " + Problem.quote(name) + ".");
          }
        }
      }
      return files;
    } catch (IOException | IllegalArgumentException e) {
      throw refused(bundle, "It is not a whole zip file.");
    }
  }

  private static String folderOfManifest(ZipFile zip) {
    return zip.getEntry(FileNames.MANIFEST) != null
        ? ""
        : zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.endsWith("/" + FileNames.MANIFEST))
            .map(name -> name.substring(0, name.length() - FileNames.MANIFEST.length()))
            .findFirst()
            .orElse("");
  }

  private static InputException refused(DataFile bundle, String cause) {
    return new InputException(bundle.name(), "", cause, "Get the bundle again from its source.");
  }
}
