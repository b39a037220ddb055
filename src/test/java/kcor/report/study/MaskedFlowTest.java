package kcor.report.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.model.CountMask;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class MaskedFlowTest {
  private static final int MINIMUM = 5;

  private static Flow flow(List<Long> parts) {
    List<Tally> tallies = parts.stream().map(count -> new Tally("Part", count)).toList();
    return new Flow(
        "All",
        parts.stream().mapToLong(each -> each).sum(),
        tallies.subList(1, parts.size()),
        tallies.get(0));
  }

  private static MaskedFlow masked(List<Long> counts) {
    return MaskedFlow.all(List.of(flow(counts)), new CountMask(MINIMUM), null, null).get(0);
  }

  private static List<Long> parts(MaskedFlow flow) {
    return Stream.concat(Stream.of(flow.kept()), flow.leftOut().stream())
        .map(MaskedFlow.Line::count)
        .toList();
  }

  @Property(seed = "1")
  void noSmallCountIsShownOrFollowsBySubtraction(
      @ForAll @Size(min = 1, max = 6) List<@LongRange(max = 12) Long> counts) {
    MaskedFlow masked = masked(counts);
    List<Long> shown = parts(masked).stream().filter(Objects::nonNull).toList();
    int hidden = counts.size() - shown.size();

    assertThat(shown).noneMatch(count -> count > 0 && count < MINIMUM);
    if (masked.read().count() != null && hidden > 0) {
      long remainder = masked.read().count() - shown.stream().mapToLong(each -> each).sum();
      assertThat(hidden).isGreaterThan(1);
      assertThat(remainder).isGreaterThanOrEqualTo(MINIMUM);
    }
  }

  @Property(seed = "2")
  void largeCountsAllShow(
      @ForAll @Size(min = 1, max = 6) List<@LongRange(min = MINIMUM, max = 99) Long> counts) {
    MaskedFlow masked = masked(counts);

    assertThat(parts(masked)).isEqualTo(counts);
    assertThat(masked.read().count()).isEqualTo(flow(counts).rowsRead());
  }
}
