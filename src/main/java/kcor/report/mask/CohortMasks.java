package kcor.report.mask;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountMask;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * Which cohorts' counts may be printed. Bands add up to all ages, people less deaths are survivors,
 * and a band has the same survivors in every enrollment, so a small count takes others with it.
 */
@Internal
public final class CohortMasks {
  /** Gives a band's counts. */
  public interface Source {
    CohortCounts cohort(IsoWeek enrollment, BirthYears band, String group);
  }

  /**
   * The people that a count is of.
   *
   * @param band null for all ages
   * @param group null for all the groups that are compared
   */
  public record People(IsoWeek enrollment, @Nullable BirthYears band, @Nullable String group) {}

  private final KcorSettings settings;
  private final CountMask mask;
  private final Deductions reader;
  private final Map<People, Fates> fates = new LinkedHashMap<>();
  private final Set<People> enrolled = new HashSet<>();
  private final Set<People> deaths = new HashSet<>();
  private final Set<People> risks = new HashSet<>();

  public CohortMasks(KcorSettings settings, Source source, CountMask mask) {
    this.settings = settings;
    this.mask = mask;
    reader = new Deductions(mask);
    if (mask.isActive()) {
      settings.enrollments().forEach(week -> add(week, source));
      compareEnrollments();
      settings.enrollments().forEach(this::hideWithin);
      printLargestFirst();
    }
  }

  public boolean hidesEnrolled(People cohort) {
    return enrolled.contains(cohort);
  }

  public boolean hidesDeaths(People cohort) {
    return deaths.contains(cohort);
  }

  /** A risk and its interval give back the people enrolled, and their deaths to the horizon. */
  public boolean hidesRisk(People cohort) {
    return risks.contains(cohort);
  }

  /** What the counts that are printed have told. */
  Deductions reader() {
    return reader;
  }

  Fates everybody(IsoWeek enrollment) {
    return fates(new People(enrollment, null, null));
  }

  private Fates fates(People people) {
    return Objects.requireNonNull(fates.get(people));
  }

  private void add(IsoWeek week, Source source) {
    int horizon = settings.horizon().weeksSince(week);
    List<People> cohorts = new ArrayList<>();
    for (BirthYears band : settings.bands()) {
      List<People> groups = groups(week, band);
      for (String group : settings.groups()) {
        Fates cohort = Fates.of(source.cohort(week, band, group), horizon, reader);
        fates.put(new People(week, band, group), cohort);
      }
      addTotal(new People(week, band, null), groups);
      cohorts.addAll(groups);
    }
    groups(week, null).forEach(allAges -> addTotal(allAges, bands(allAges)));
    addTotal(new People(week, null, null), cohorts);
  }

  private void addTotal(People total, List<People> parts) {
    fates.put(total, Fates.total(parts.stream().map(this::fates).toList(), reader));
  }

  private List<People> groups(IsoWeek week, @Nullable BirthYears band) {
    return settings.groups().stream().map(group -> new People(week, band, group)).toList();
  }

  private List<People> bands(People allAges) {
    return settings.bands().stream()
        .map(band -> new People(allAges.enrollment(), band, allAges.group()))
        .toList();
  }

  /**
   * Two enrollments of the same people differ by those who died or left between them. A group is
   * the same people only if nobody changes group, which equal survivors show.
   */
  private void compareEnrollments() {
    fates.forEach(
        (people, first) -> {
          for (IsoWeek week : settings.enrollments()) {
            Fates second = fates(new People(week, people.band(), people.group()));
            boolean samePeople =
                people.group() == null || first.survivors().value() == second.survivors().value();
            if (samePeople && week.compareTo(people.enrollment()) > 0) {
              Fates.COUNTS.forEach(
                  count -> reader.guard(count.apply(first).minus(count.apply(second))));
            }
          }
        });
  }

  /**
   * What one enrollment's totals call for. Format 1 has always masked these, so a report made again
   * prints nothing that an earlier one hid.
   */
  private void hideWithin(IsoWeek week) {
    hideWithin(week, Fates::enrolled, enrolled);
    hideWithin(week, Fates::deaths, deaths);
    hideWithin(week, Fates::survivors, deaths);
  }

  private void hideWithin(IsoWeek week, Function<Fates, Count> count, Set<People> hidden) {
    List<People> totals = groups(week, null);
    hidden.addAll(hiddenAmong(totals, count));
    for (People total : totals) {
      List<People> bands = bands(total);
      hidden.addAll(hiddenAmong(bands, count));
      if (hidden.contains(total) && bands.stream().noneMatch(hidden::contains)) {
        bands.stream()
            .filter(band -> count.apply(fates(band)).value() > 0)
            .min(Comparator.comparingLong(band -> count.apply(fates(band)).value()))
            .ifPresent(hidden::add);
      }
    }
  }

  private List<People> hiddenAmong(List<People> parts, Function<Fates, Count> count) {
    boolean[] hidden =
        mask.hidesAmong(parts.stream().map(part -> count.apply(fates(part)).value()).toList());
    return IntStream.range(0, hidden.length).filter(i -> hidden[i]).mapToObj(parts::get).toList();
  }

  private void printLargestFirst() {
    enrolled.forEach(cohort -> reader.hide(fates(cohort).enrolled()));
    deaths.forEach(cohort -> reader.hide(fates(cohort).deaths()));
    print(Fates::enrolled, enrolled);
    print(Fates::deaths, deaths);
    risks.addAll(enrolled);
    risks.addAll(deaths);
    print(Fates::deathsByHorizon, risks);
    // A band's estimates come near its deaths to the horizon, and all ages' risk gives their sum.
    List.copyOf(risks)
        .forEach(each -> risks.add(new People(each.enrollment(), null, each.group())));
  }

  private void print(Function<Fates, Count> count, Set<People> hidden) {
    List<People> cohorts =
        fates.keySet().stream()
            .filter(people -> people.group() != null && !hidden.contains(people))
            .sorted(Comparator.comparingLong(people -> -count.apply(fates(people)).value()))
            .toList();
    for (People cohort : cohorts) {
      if (!reader.print(count.apply(fates(cohort)))) {
        hidden.add(cohort);
      }
    }
  }
}
