package kcor.report.document;

import java.util.ArrayList;
import java.util.List;

/**
 * What one analysis adds to a report.
 *
 * @param opening the finding, in two or three plain sentences; empty for a part that has none
 * @param warnings what nobody may miss, set under the opening and printed in the terminal
 * @param exhibits the one table and the one figure that show the finding
 * @param findings further remarks for the first page, so keep them short
 * @param limits for the first page's list of limits, a sentence or two each
 * @param sections the detail
 * @param methods paragraphs and formulas, ready to paste into a manuscript
 * @param references works that the methods cite, each in full
 * @param series tables that only the workbook holds
 */
public record ReportPart(
    Text opening,
    List<Callout> warnings,
    List<Block> exhibits,
    List<Block> findings,
    List<Text> limits,
    List<Section> sections,
    List<Block> methods,
    List<String> references,
    List<Series> series) {
  public static final ReportPart EMPTY = builder().build();

  public ReportPart {
    warnings = List.copyOf(warnings);
    exhibits = List.copyOf(exhibits);
    findings = List.copyOf(findings);
    limits = List.copyOf(limits);
    sections = List.copyOf(sections);
    methods = List.copyOf(methods);
    references = references.stream().distinct().toList();
    series = List.copyOf(series);
  }

  public ReportPart(
      List<Block> findings,
      List<Text> limits,
      List<Section> sections,
      List<Block> methods,
      List<String> references,
      List<Series> series) {
    this(Text.EMPTY, List.of(), List.of(), findings, limits, sections, methods, references, series);
  }

  /** The opening in its box, or nothing. */
  public List<Block> finding() {
    return opening.isEmpty()
        ? List.of()
        : List.of(new Callout(Callout.Tone.FINDING, "Finding", opening));
  }

  /** All that the part puts on a first page, but for its limits. */
  public List<Block> firstPage() {
    List<Block> blocks = new ArrayList<>(finding());
    blocks.addAll(warnings);
    blocks.addAll(exhibits);
    blocks.addAll(findings);
    return blocks;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Each method appends. */
  public static final class Builder {
    private Text opening = Text.EMPTY;
    private final List<Callout> warnings = new ArrayList<>();
    private final List<Block> exhibits = new ArrayList<>();
    private final List<Block> findings = new ArrayList<>();
    private final List<Text> limits = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<Block> methods = new ArrayList<>();
    private final List<String> references = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();

    private Builder() {}

    /** A sentence or more, whose parts are joined as by {@link Text#of}. */
    public Builder opening(Object... parts) {
      Text more = Text.of(parts);
      opening = Text.of(opening, opening.isEmpty() || more.isEmpty() ? "" : " ", more);
      return this;
    }

    public Builder warning(Callout warning) {
      warnings.add(warning);
      return this;
    }

    public Builder table(Table table) {
      exhibits.add(table);
      return this;
    }

    public Builder figure(Figure figure) {
      exhibits.add(figure);
      return this;
    }

    public Builder findings(Block... blocks) {
      return findings(List.of(blocks));
    }

    public Builder findings(List<? extends Block> blocks) {
      findings.addAll(blocks);
      return this;
    }

    /** One limit, whose parts are joined as by {@link Text#of}. */
    public Builder limit(Object... parts) {
      limits.add(Text.of(parts));
      return this;
    }

    public Builder sections(Section... more) {
      return sections(List.of(more));
    }

    public Builder sections(List<Section> more) {
      sections.addAll(more);
      return this;
    }

    public Builder methods(Block... blocks) {
      return methods(List.of(blocks));
    }

    public Builder methods(List<? extends Block> blocks) {
      methods.addAll(blocks);
      return this;
    }

    public Builder references(String... works) {
      references.addAll(List.of(works));
      return this;
    }

    public Builder series(Series... more) {
      series.addAll(List.of(more));
      return this;
    }

    /** Everything in another part. */
    public Builder add(ReportPart part) {
      opening(part.opening);
      warnings.addAll(part.warnings);
      exhibits.addAll(part.exhibits);
      limits.addAll(part.limits);
      references.addAll(part.references);
      series.addAll(part.series);
      return findings(part.findings).sections(part.sections).methods(part.methods);
    }

    public ReportPart build() {
      return new ReportPart(
          opening, warnings, exhibits, findings, limits, sections, methods, references, series);
    }
  }
}
