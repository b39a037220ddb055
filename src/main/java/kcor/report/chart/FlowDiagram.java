package kcor.report.chart;

import java.util.List;

/**
 * Boxes from top to bottom, with what was left out between each and the next beside the arrow.
 *
 * @param groups boxes that the last stage divides into; may be empty
 */
public record FlowDiagram(List<Stage> stages, List<Count> groups) implements Chart {
  /** A count, as text so that it can be masked. */
  public record Count(String label, String count) {}

  /** A box, and those who left after it. */
  public record Stage(Count count, List<Count> leftOut) {
    public Stage {
      leftOut = List.copyOf(leftOut);
    }
  }

  public FlowDiagram {
    stages = List.copyOf(stages);
    groups = List.copyOf(groups);
  }
}
