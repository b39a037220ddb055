package kcor.input.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.input.table.Table;
import kcor.protocol.ExcludeRule;
import kcor.protocol.Layout;

/** Published layouts of person-level records, which need no column map. */
public enum RecordFormat {
  /** The open data set NR-26-30 of the Czech Institute of Health Information and Statistics. */
  CZECH_REGISTRY(
      "the Czech national registry",
      "RokNarozeni",
      "DatumUmrtiLPZ",
      Stream.of("Prvni", "Druha", "Treti", "Ctvrta", "Pata", "Sesta", "Sedma")
          .map(ordinal -> "Datum_" + ordinal + "_davka")
          .toList()),
  KCOR_RECORDS(
      "the KCOR record format",
      "YearOfBirth",
      "DeathDate",
      IntStream.rangeClosed(1, 30).mapToObj(dose -> "V" + dose + "Date").toList());

  static final String COVID_DEATH = "Umrti";
  static final String CENSOR = "CensorDate";
  static final ExcludeRule REINFECTION =
      new ExcludeRule(
          "Infekce", ExcludeRule.Condition.AT_LEAST, "2", "A reinfection repeats a person's row");

  private final String title;
  private final String birthYear;
  private final String death;

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
  private final List<String> doses;

  RecordFormat(String title, String birthYear, String death, List<String> doses) {
    this.title = title;
    this.birthYear = birthYear;
    this.death = death;
    this.doses = doses;
  }

  /** The format whose birth, death and first-dose columns the table has. */
  public static Optional<RecordFormat> recognize(Table table) {
    return Stream.of(values())
        .filter(format -> format.marks().allMatch(name -> table.find(name).isPresent()))
        .findFirst();
  }

  /** The column names by which the format is known. */
  Stream<String> marks() {
    return Stream.of(birthYear, death, doses.get(0));
  }

  /** The format's name within a sentence. */
  public String title() {
    return title;
  }

  /** The format's columns that the table has. Ids are checked only where a protocol asks. */
  public Layout.Records layout(Table table) {
    List<String> present = doses.stream().filter(name -> table.find(name).isPresent()).toList();
    String censor = this == KCOR_RECORDS && table.find(CENSOR).isPresent() ? CENSOR : null;
    return new Layout.Records(birthYear, null, null, death, present, null, censor, null);
  }

  /** The rows that the format itself says to leave out. */
  List<ExcludeRule> exclusions(Table table) {
    return this == CZECH_REGISTRY && table.find(REINFECTION.column()).isPresent()
        ? List.of(REINFECTION)
        : List.of();
  }
}
