package kcor.web.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kcor.archive.RunRecord;
import kcor.web.builder.FilledForm;
import kcor.web.builder.ProtocolForm;
import org.jspecify.annotations.Nullable;

/**
 * Where a user stands in the builder.
 *
 * @param origin null for a form that was started afresh
 * @param held the data files that wait for it; null for none
 */
record BuilderState(FilledForm filled, @Nullable Origin origin, HeldFiles.@Nullable Held held) {
  BuilderState with(FilledForm changed) {
    return new BuilderState(changed, origin, held);
  }

  /** The run whose stored counts would be used, since no file is held; null for none. */
  @Nullable RunRecord counts() {
    return held == null && origin != null && filled.form().readsData() ? origin.counts() : null;
  }

  boolean canRun() {
    return held != null || counts() != null || !filled.form().readsData();
  }

  /**
   * What the builder's templates need.
   *
   * @param growing the key of the list to which a row was just added, or empty
   */
  Map<String, Object> values(String growing) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "view",
                filled.view(growing),
                "canRun",
                canRun(),
                "forms",
                List.of(ProtocolForm.values())));
    Optional.ofNullable(origin).ifPresent(each -> values.put("origin", each));
    Optional.ofNullable(held).ifPresent(each -> values.put("held", each));
    Optional.ofNullable(counts()).ifPresent(each -> values.put("counts", each));
    return values;
  }
}
