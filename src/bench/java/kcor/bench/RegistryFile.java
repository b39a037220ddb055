package kcor.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.model.IsoWeek;

/**
 * Simulated people in the Czech registry's 53 columns, quoted as it quotes them and about as full:
 * 110 bytes a row.
 */
final class RegistryFile {
  private static final List<String> ORDINALS =
      List.of("Prvni", "Druha", "Treti", "Ctvrta", "Pata", "Sesta", "Sedma");
  private static final List<String> COLUMNS = columns();
  private static final int FIRST_DOSE = COLUMNS.indexOf("Datum_Prvni_davka");
  private static final int FIRST_STAY = COLUMNS.indexOf("bin_Hospitalizace");
  private static final int MUTATION = COLUMNS.indexOf("Mutace");

  /** The chance of each dose, given the one before. */
  private static final double[] UPTAKE = {0.5, 0.95, 0.62, 0.2, 0.3, 0.1, 0.05};

  private static final int FOLLOW_UP = 240;
  private static final int FIRST_DOSE_WEEK = 43;
  private static final String[] WEEKS =
      IntStream.range(0, 2 * FOLLOW_UP)
          .mapToObj(t -> quoted(IsoWeek.of(2020, 10).plus(t)))
          .toArray(String[]::new);
  private static final String[] BIRTHS =
      IntStream.iterate(1920, year -> year < 2025, year -> year + 5)
          .mapToObj(year -> quoted(year + "-" + (year + 4)))
          .toArray(String[]::new);

  private final SplittableRandom random = new SplittableRandom(1);
  private final String[] cells = new String[COLUMNS.size()];

  private RegistryFile() {}

  static Path write(Path path, int rows) throws IOException {
    RegistryFile file = new RegistryFile();
    try (Writer out = Files.newBufferedWriter(path)) {
      out.write(COLUMNS.stream().map(RegistryFile::quoted).collect(Collectors.joining(",")) + "\n");
      for (int id = 1; id <= rows; id++) {
        out.write(file.row(id));
        out.write('\n');
      }
    }
    return path;
  }

  private static List<String> columns() {
    List<String> names =
        new ArrayList<>(
            List.of(
                "ID",
                "Infekce",
                "Pohlavi",
                "RokNarozeni",
                "DatumPozitivity",
                "DatumVysledku",
                "Vylecen",
                "Umrti",
                "Symptom",
                "TypTestu"));
    ORDINALS.forEach(ordinal -> names.add("Datum_" + ordinal + "_davka"));
    ORDINALS.forEach(ordinal -> names.add("OckovaciLatkaKod_" + ordinal + "_davka"));
    names.add("PrimPricinaHospCOVID");
    for (String care : List.of("Hospitalizace", "JIP", "STAN", "Kyslik", "HFNO", "UPV_ECMO")) {
      List.of("bin_", "min_", "dni_", "max_").forEach(prefix -> names.add(prefix + care));
    }
    names.addAll(List.of("Mutace", "DatumUmrtiLPZ", "Long_COVID", "DCCI"));
    return List.copyOf(names);
  }

  private String row(int id) {
    Arrays.fill(cells, "");
    int born = random.nextInt(BIRTHS.length);
    int death = (int) (-Math.log(random.nextDouble()) * 400 * Math.exp(0.4 * born));
    cells[0] = Integer.toString(id);
    cells[2] = random.nextBoolean() ? "1" : "2";
    cells[3] = BIRTHS[born];
    if (random.nextDouble() < 0.4) {
      infect(random.nextInt(150));
    }
    int week = FIRST_DOSE_WEEK + random.nextInt(35);
    for (int dose = 0; dose < UPTAKE.length && random.nextDouble() < UPTAKE[dose]; dose++) {
      cells[FIRST_DOSE + dose] = WEEKS[week];
      cells[FIRST_DOSE + UPTAKE.length + dose] = "\"CO01\"";
      week += 3 + random.nextInt(10 + 8 * dose);
    }
    cells[MUTATION + 1] = death < FOLLOW_UP ? WEEKS[death] : "";
    cells[MUTATION + 3] = "0";
    return String.join(",", cells);
  }

  private void infect(int week) {
    cells[1] = random.nextDouble() < 0.1 ? "\"2\"" : "\"1\"";
    cells[4] = WEEKS[week];
    cells[5] = WEEKS[week];
    cells[6] = WEEKS[week + 2];
    cells[8] = "1";
    cells[9] = "\"PCR\"";
    cells[MUTATION] = random.nextDouble() < 0.1 ? "\"Omikron BA.1/2\"" : "";
    if (random.nextDouble() < 0.05) {
      for (int care = FIRST_STAY; care < MUTATION; care += 4) {
        cells[care] = "1";
        cells[care + 1] = WEEKS[week];
        cells[care + 2] = "7";
        cells[care + 3] = WEEKS[week + 1];
      }
    }
  }

  private static String quoted(Object value) {
    return "\"" + value + "\"";
  }
}
