package kcor.report.document;

import java.util.ArrayList;
import java.util.List;

/** Named values, one a line: {@code Facts.of("Seed", 42).and("SHA-256", Text.code(hash))}. */
public record Facts(List<Fact> facts) implements Block {
  public static final Facts NONE = new Facts(List.of());

  /** One line. */
  public record Fact(String name, Text value) {}

  public Facts {
    facts = List.copyOf(facts);
  }

  public static Facts of(String name, Object... value) {
    return NONE.and(name, value);
  }

  /** A copy with one more line. */
  public Facts and(String name, Object... value) {
    List<Fact> longer = new ArrayList<>(facts);
    longer.add(new Fact(name, Text.of(value)));
    return new Facts(longer);
  }

  @Override
  public List<Text> texts() {
    return facts.stream().map(fact -> Text.of(fact.name, ": ", fact.value)).toList();
  }
}
