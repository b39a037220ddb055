package kcor.input.survival;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.method.cox.Subjects;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;

/** Short ways to write and read files, with a space for each line break. */
abstract class SurvivalFiles {
  static final String PLAIN = "columns: {time: t, event: e, arm: a}";
  static final String WEIGHTED = "columns: {time: t, event: e, arm: a, weight: w}, weightKind: ";
  static final String STRETCHES = "columns: {id: i, entry: s, time: t, event: e, arm: a}";
  static final String COVARIATE = "propensity: {covariates: [x]}";

  @TempDir Path folder;

  static Protocol protocol(String data, String cox) {
    String text =
        "format: 1\ntitle: A test\ndata: {layout: survival, %s}\nweightedCox: {%s}\n"
            .formatted(data, cox);
    return Protocol.read("plan.yaml", text.getBytes(UTF_8));
  }

  SurvivalData read(String data, String cox, String... contents) throws IOException {
    List<DataFile> files = new ArrayList<>();
    for (String content : contents) {
      Path file = folder.resolve("trial" + (files.size() + 1) + ".csv");
      files.add(DataFile.of(Files.writeString(file, content.replace(' ', '\n') + "\n")));
    }
    return SurvivalReader.read(protocol(data, cox), files, Progress.NONE);
  }

  AbstractThrowableAssert<?, ?> refusal(String data, String cox, String... contents) {
    return assertThatThrownBy(() -> read(data, cox, contents)).isInstanceOf(InputException.class);
  }

  /** Such as {@code 0:1.5 1:2.0+}: the arm, the time, and + for a censoring. */
  static String described(SurvivalData data) {
    Subjects subjects = data.subjects();
    return IntStream.range(0, subjects.rows())
        .mapToObj(
            row ->
                subjects.arm(row) + ":" + subjects.time(row) + (subjects.hasEvent(row) ? "" : "+"))
        .collect(Collectors.joining(" "));
  }

  static String rows(int count, String extra) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> " " + (i + 1) + "," + (i / 2 % 2) + "," + (i % 2) + extra.replace("#", "" + i))
        .collect(Collectors.joining());
  }
}
