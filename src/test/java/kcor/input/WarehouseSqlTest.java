package kcor.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import kcor.Manual;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The SQL in the manual and the records reader are two independent ways to the same counts. */
class WarehouseSqlTest {
  private static final List<String> COLUMNS =
      List.of("birth_year", "death_date", "censor_date", "dose1_date", "dose2_date");
  private static final String PROTOCOL =
      """
      format: 1
      title: Simulated registry
      data: {%s}
      kcor:
        enrollment: [2021-24, 2022-06]
        birthYears: {from: 1930, to: 1959, band: 10}
        comparisons: [{numerator: 1, denominator: 0}, {numerator: 2, denominator: 0}]
        horizon: 2023-01
        estimand: ratio
      """;
  private static final String RECORDS =
      "layout: records, followUpEnd: 2024-26, columns: {birthYear: birth_year, death: death_date, censor: censor_date, doses: [dose1_date, dose2_date]}";

  @TempDir Path folder;

  @Test
  void theManualsSqlGivesTheCountsThatRecordsGive() throws Exception {
    Random random = new Random(3);
    List<List<String>> people = Stream.generate(() -> person(random)).limit(5000).toList();

    CountTable fromSql = read("layout: counts", queried(people));

    assertThat(fromSql)
        .isEqualTo(read(RECORDS, Stream.concat(Stream.of(COLUMNS), people.stream()).toList()));
    assertThat(fromSql.strata().values().stream().mapToLong(CohortCounts::totalDeaths).sum())
        .isGreaterThan(1000);
  }

  /** Dates crowd around the enrollments, and censoring around death, where the rules bite. */
  private static List<String> person(Random random) {
    LocalDate enrollment =
        random.nextBoolean() ? LocalDate.of(2021, 6, 14) : LocalDate.of(2022, 2, 7);
    LocalDate death = enrollment.plusDays(random.nextInt(random.nextBoolean() ? 20 : 1400) - 10);
    LocalDate dose = enrollment.plusDays(random.nextInt(40) - 30);
    return List.of(
        String.valueOf(1920 + 10 * random.nextInt(5)),
        random.nextInt(3) > 0 ? death.toString() : "",
        random.nextInt(4) == 0 ? death.plusDays(random.nextInt(20) - 10).toString() : "",
        random.nextInt(4) > 0 ? dose.toString() : "",
        random.nextBoolean() ? dose.plusDays(21).toString() : "");
  }

  private List<List<String>> queried(List<List<String>> people) throws SQLException {
    List<String> sql = Manual.blocks("docs/warehouse.md", "sql");
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("registry.db"));
        Statement statement = database.createStatement()) {
      database.setAutoCommit(false);
      statement.executeUpdate(
          "CREATE TABLE registry (birth_year INTEGER, death_date, censor_date, dose1_date, dose2_date)");
      insert(people, database);
      statement.executeUpdate(sql.get(0));
      return rows(statement.executeQuery(sql.get(1)));
    }
  }

  private static void insert(List<List<String>> people, Connection database) throws SQLException {
    try (PreparedStatement insert =
        database.prepareStatement("INSERT INTO registry VALUES (?, ?, ?, ?, ?)")) {
      for (List<String> person : people) {
        for (int i = 0; i < person.size(); i++) {
          insert.setString(i + 1, person.get(i).isEmpty() ? null : person.get(i));
        }
        insert.executeUpdate();
      }
    }
  }

  private static List<List<String>> rows(ResultSet result) throws SQLException {
    List<String> header = new ArrayList<>();
    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
      header.add(result.getMetaData().getColumnLabel(i));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    while (result.next()) {
      List<String> row = new ArrayList<>();
      for (String column : header) {
        row.add(result.getString(column));
      }
      rows.add(row);
    }
    return rows;
  }

  private CountTable read(String data, List<List<String>> rows) throws Exception {
    Path file =
        Files.write(
            folder.resolve("data.csv"), rows.stream().map(row -> String.join(",", row)).toList());
    Protocol protocol = Protocol.read("plan.yaml", PROTOCOL.formatted(data).getBytes(UTF_8));
    return StudyInput.counts(protocol, List.of(DataFile.of(file)), Progress.NONE).counts();
  }
}
