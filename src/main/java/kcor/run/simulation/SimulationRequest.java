package kcor.run.simulation;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.model.CountTable;
import kcor.model.InputException;
import kcor.model.Uncertainty;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;
import kcor.simulation.ScenarioProtocol;
import kcor.simulation.SimulatedStudy;

/**
 * One data set of a KCOR scenario.
 *
 * @param changes the parameters that differ from the scenario's own
 * @param records one row a person, in place of weekly counts
 * @param expected the expected counts, in place of a random draw
 */
public record SimulationRequest(
    Scenario scenario, Parameters changes, long seed, boolean records, boolean expected) {
  static final String PROTOCOL_MARK = "# Simulated data";

  private static final long MOST_RECORDS = 50_000_000;

  Scenario changed() {
    return scenario.with(changes);
  }

  CountTable counts() {
    Scenario changed = changed();
    long people =
        2L
            * changed.parameters().whole(Parameter.SIZE)
            * changed.parameters().whole(Parameter.BANDS);
    if (records && people > MOST_RECORDS) {
      throw new InputException(
          "",
          "--size",
          "That is " + people + " records, and the most written is " + MOST_RECORDS + ".",
          "Lower it, or write counts.");
    }
    SimulatedStudy study = changed.study();
    return expected
        ? study.expected()
        : study.draw(new Uncertainty(0, seed, 0).stream(scenario.name(), 0));
  }

  /** Its source says how to make the data again. */
  String protocol() {
    String story = changes.set().isEmpty() ? scenario.description() + ". " : "";
    String source = "Simulated, not real people. " + story + "Made by: " + command();
    return (PROTOCOL_MARK + ": the true curve is known. See docs/validation.md.\n")
        + (records
            ? ScenarioProtocol.forRecords(changed(), source)
            : ScenarioProtocol.forCounts(changed(), source));
  }

  private String command() {
    return Stream.of(
            "kcor simulate " + scenario.name(),
            changes.flags(),
            records ? "--layout records" : "",
            expected ? "--expected" : "--seed " + seed)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
