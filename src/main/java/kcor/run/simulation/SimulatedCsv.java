package kcor.run.simulation;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Stratum;
import kcor.simulation.LateSeparationTrial;
import kcor.simulation.SimulatedStudy;
import kcor.simulation.TrueCurve;

/** Tables whose every row says that it is simulated, so that no excerpt can pass for real data. */
final class SimulatedCsv {
  static final String TRUTH_HEADER = "YearOfBirth,Week,WeeksSinceEnrollment,TrueRatio,TrueAnchored";
  static final String TRIAL_TRUTH_HEADER = "Month,TrueSurvivalControl,TrueSurvivalTreatment";

  private static final String SOURCE = "simulated";
  private static final int TRIAL_MONTHS = 48;

  private final CsvWriter csv;

  private SimulatedCsv(Writer out, String header) {
    this(out, header, "");
  }

  /** Columns added since the first release follow Source, so that none changes its place. */
  private SimulatedCsv(Writer out, String header, String added) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord((header + ",Source" + added).split(",", -1));
  }

  static void writeCounts(CountTable table, Writer out) throws IOException {
    SimulatedCsv rows = new SimulatedCsv(out, "ISOweekDied,YearOfBirth,Dose,Alive,Dead");
    table
        .strata()
        .forEach(
            (stratum, counts) -> {
              for (int t = 0; t < counts.weeks(); t++) {
                rows.add(
                    stratum.enrollment().plus(t),
                    stratum.birthYear(),
                    stratum.group(),
                    counts.atRisk(t),
                    counts.deaths(t));
              }
            });
    rows.csv.flush();
  }

  /** One row a person. A week's deaths are spread over its days. */
  static void writeRecords(CountTable table, Writer out) throws IOException {
    SimulatedCsv rows = new SimulatedCsv(out, "Id,YearOfBirth,Dose,DateOfDeath");
    long id = 0;
    for (Map.Entry<Stratum, CohortCounts> entry : table.strata().entrySet()) {
      Stratum stratum = entry.getKey();
      CohortCounts counts = entry.getValue();
      long lastId = id + counts.enrolled();
      for (int t = 0; t < counts.weeks(); t++) {
        for (long death = 0; death < counts.deaths(t); death++) {
          id++;
          Object date = stratum.enrollment().plus(t).monday().plusDays(id % 7);
          rows.add(id, stratum.birthYear(), stratum.group(), date);
        }
      }
      while (id < lastId) {
        rows.add(++id, stratum.birthYear(), stratum.group(), "");
      }
    }
    rows.csv.flush();
  }

  static void writeTruth(SimulatedStudy study, int weeks, Writer out) throws IOException {
    SimulatedCsv rows = new SimulatedCsv(out, TRUTH_HEADER, ",TrueWindowReferenced");
    int[] fittedWeeks = study.fittedWeeks();
    List<BirthYears> bands = study.birthYears().bands(SimulatedStudy.BAND_WIDTH);
    for (int band = 0; band < bands.size(); band++) {
      TrueCurve truth = study.truths().get(band);
      for (int t = truth.skipWeeks(); t < weeks; t++) {
        rows.csv.writeRecord(
            Integer.toString(bands.get(band).from()),
            SimulatedStudy.ENROLLMENT.plus(t).toString(),
            Integer.toString(t),
            decimal(truth.ratio(t)),
            decimal(truth.anchored(t)),
            SOURCE,
            decimal(truth.windowReferenced(t, fittedWeeks)));
      }
    }
    rows.csv.flush();
  }

  static void writeTruth(LateSeparationTrial trial, Writer out) throws IOException {
    SimulatedCsv rows = new SimulatedCsv(out, TRIAL_TRUTH_HEADER);
    for (int month = 0; month <= TRIAL_MONTHS; month++) {
      rows.add(month, decimal(trial.survival(false, month)), decimal(trial.survival(true, month)));
    }
    rows.csv.flush();
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.8f", value);
  }

  private void add(Object... cells) {
    csv.writeRecord(
        Stream.concat(Stream.of(cells).map(Object::toString), Stream.of(SOURCE)).toList());
  }
}
