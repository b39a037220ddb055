package kcor.method.cox;

import java.util.List;
import kcor.model.Internal;

/** The stratum of each row. */
@Internal
public final class Strata {
  private final List<String> names;
  private final int[] codes;

  /** Each code is an index into the names, and each name has a row. */
  public Strata(List<String> names, int[] codes) {
    this.names = List.copyOf(names);
    this.codes = codes.clone();
  }

  public List<String> names() {
    return names;
  }

  public int of(int row) {
    return codes[row];
  }
}
