package kcor.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.RunRecord;
import kcor.archive.Scratch;
import kcor.archive.SettingChange;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.protocol.Protocol;
import kcor.report.document.Words;
import kcor.run.files.FileNames;
import kcor.run.look.Recorder;

/** The weekly counts that an archive keeps of a run, on which a protocol can be run again. */
@Internal
public record StoredCounts(Archive archive, RunRecord run) {
  private static final String NAME = Downloads.prefix(false) + FileNames.COUNTS;

  /** Settings that had their effect when the counts were made. */
  private static final Pattern SPENT =
      Pattern.compile("data\\.(?!source|labels).*|kcor\\.controls\\.controlOutcome\\.column");

  /** Empty for a run that is not done, has no weekly counts, or masks small ones. */
  public static Optional<StoredCounts> of(Archive archive, RunRecord run) {
    return archive.runs().fileNames(run.id()).contains(NAME)
        ? Optional.of(new StoredCounts(archive, run))
        : Optional.empty();
  }

  /** Writes them to a folder, to be given to a run as any data file is. */
  public DataFile writeTo(Path folder) {
    byte[] counts = archive.runs().file(run.id(), NAME).orElseThrow();
    try {
      return new DataFile(FileNames.COUNTS, Files.write(folder.resolve(FileNames.COUNTS), counts));
    } catch (IOException e) {
      throw ArchiveException.of(e);
    }
  }

  /** Refuses a protocol that would have made other counts of the data than these hold. */
  public void requireAnswering(Protocol protocol) {
    Protocol source = archive.runs().protocol(run);
    KcorSettings had = Objects.requireNonNull(source.kcor());
    KcorSettings wanted = protocol.kcor();
    List<String> keys = new ArrayList<>();
    if (wanted == null) {
      keys.add("kcor");
    } else {
      if (!had.enrollments().containsAll(wanted.enrollments())) {
        keys.add("kcor.enrollment");
      }
      BirthYears years = wanted.birthYears();
      if (!had.birthYears().contains(years.from()) || !had.birthYears().contains(years.to())) {
        keys.add("kcor.birthYears");
      }
    }
    SettingChange.between(source, protocol).stream()
        .filter(change -> SPENT.matcher(change.key()).matches())
        .filter(change -> change.after() != null || change.key().startsWith("data."))
        .forEach(change -> keys.add(change.key()));
    if (!keys.isEmpty()) {
      throw new InputException(
          protocol.fileName(),
          "",
          "The stored counts were made with another "
              + Words.list(keys)
              + ", and cannot answer this protocol.",
          "Give the data file again.");
    }
  }

  /** Lets the runs of earlier releases be known by their parts too. Each is read only once. */
  static void recordMissingParts(Archive archive) {
    for (RunRecord run : archive.looks().withoutParts(NAME)) {
      try {
        Path folder = Scratch.temporaryFolder();
        try {
          new Recorder(archive, archive.runs().protocol(run))
              .readKept(run, new StoredCounts(archive, run).writeTo(folder));
        } finally {
          Scratch.delete(folder);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
