package kcor.report.kcor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import kcor.model.IsoWeek;

/** A file of weekly counts without noise, to the end of 2022-W22. */
final class ModelCounts {
  static final IsoWeek ENROLLMENT = IsoWeek.of(2021, 24);

  /** The start of a protocol for such a file, up to the enrollments, bands and comparisons. */
  static final String PROTOCOL =
      """
      format: 1
      data: {layout: counts, columns: {enrollment: Enrolled}}
      uncertainty: {replicates: 40}
      kcor:
        quietWindow: {from: 2021-40, to: 2022-20}
        horizon: 2022-10
        estimand: anchored
      """;

  private static final IsoWeek END = IsoWeek.of(2022, 22);

  private final StringBuilder csv =
      new StringBuilder("Enrolled,ISOweekDied,YearOfBirth,Dose,Alive,Dead\n");

  ModelCounts add(int born, String group, long people, IntToDoubleFunction weeklyRisk) {
    return add(ENROLLMENT, born, group, people, weeklyRisk);
  }

  ModelCounts add(
      IsoWeek enrollment, int born, String group, long people, IntToDoubleFunction weeklyRisk) {
    long alive = people;
    for (int t = 0; t <= END.index() - enrollment.index(); t++) {
      long deaths = Math.round(alive * weeklyRisk.applyAsDouble(t));
      csv.append(enrollment + "," + enrollment.plus(t) + "," + born);
      csv.append(",\"" + group.replace("\"", "\"\"") + "\"," + alive + "," + deaths + "\n");
      alive -= deaths;
    }
    return this;
  }

  Path writeIn(Path folder) throws IOException {
    return Files.writeString(folder.resolve("counts.csv"), csv);
  }
}
