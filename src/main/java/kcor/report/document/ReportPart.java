package kcor.report.document;

import java.util.ArrayList;
import java.util.List;

/**
 * What one analysis adds to a report.
 *
 * @param findings for the first page, so keep them short
 * @param limits for the first page's list of limits, a sentence or two each
 * @param sections the detail
 * @param methods paragraphs and formulas, ready to paste into a manuscript
 * @param references works that the methods cite, each in full
 * @param series tables that only the workbook holds
 */
public record ReportPart(
    List<Block> findings,
    List<Text> limits,
    List<Section> sections,
    List<Block> methods,
    List<String> references,
    List<Series> series) {
  public static final ReportPart EMPTY = builder().build();

  public ReportPart {
    findings = List.copyOf(findings);
    limits = List.copyOf(limits);
    sections = List.copyOf(sections);
    methods = List.copyOf(methods);
    references = references.stream().distinct().toList();
    series = List.copyOf(series);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Each method appends. */
  public static final class Builder {
    private final List<Block> findings = new ArrayList<>();
    private final List<Text> limits = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<Block> methods = new ArrayList<>();
    private final List<String> references = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();

    private Builder() {}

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
      limits.addAll(part.limits);
      references.addAll(part.references);
      series.addAll(part.series);
      return findings(part.findings).sections(part.sections).methods(part.methods);
    }

    public ReportPart build() {
      return new ReportPart(findings, limits, sections, methods, references, series);
    }
  }
}
