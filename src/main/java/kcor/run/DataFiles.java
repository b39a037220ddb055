package kcor.run;

import java.io.IOException;
import java.util.List;
import kcor.archive.Sighting;
import kcor.input.StudyInput;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Sha256;
import kcor.protocol.Protocol;

/** What is asked of a run's data files before they are read. */
public final class DataFiles {
  private DataFiles() {}

  /** The same as {@link StudyInput#requireFiles}. */
  public static void requireFitting(Protocol protocol, List<DataFile> data) {
    StudyInput.requireFiles(protocol, data);
  }

  public static List<Sighting> sightings(List<DataFile> data) {
    return data.stream().map(DataFiles::sighting).toList();
  }

  private static Sighting sighting(DataFile file) {
    try {
      return new Sighting(file.name(), Sha256.of(file.path()));
    } catch (IOException e) {
      throw new InputException(
          file.name(), "", "This file cannot be read.", "Check its path and its permissions.");
    }
  }
}
