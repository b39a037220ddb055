package kcor.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kcor.input.account.CountData;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.DataFile;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/**
 * A study of three weeks, enrolled in 2021-24, which runs from Monday 14 June to Sunday 20 June.
 */
record TinyStudy(Path folder, String protocol) {
  private static final String PROTOCOL =
      """
      format: 1
      title: Tiny
      data: {%s}
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1940, to: 1959, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        quietWindow: {from: 2021-24, to: 2021-26}
        skipWeeks: 0
        anchorWeeks: 1
        horizon: 2021-26
        estimand: ratio
      """;

  static TinyStudy of(Path folder, String dataKeys) {
    return new TinyStudy(folder, PROTOCOL.formatted(dataKeys));
  }

  TinyStudy withoutBirthYears() {
    return new TinyStudy(folder, protocol.replaceFirst("  birthYears.*\n", ""));
  }

  CountData read(String... files) {
    List<DataFile> data = new ArrayList<>();
    try {
      for (String text : files) {
        data.add(DataFile.of(Files.writeString(folder.resolve(data.size() + ".csv"), text)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return StudyInput.counts(
        Protocol.read("plan.yaml", protocol.getBytes(UTF_8)), data, Progress.NONE);
  }

  static CohortCounts cohort(CountData data, String group) {
    return data.counts().cohort(IsoWeek.of(2021, 24), new BirthYears(0, 9999), group);
  }

  static CohortCounts weeks(long atRisk, long... deaths) {
    long[] alive = new long[deaths.length];
    for (int t = 0; t < alive.length; t++) {
      alive[t] = t == 0 ? atRisk : alive[t - 1] - deaths[t - 1];
    }
    return CohortCounts.of(alive, deaths);
  }
}
