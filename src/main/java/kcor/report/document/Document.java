package kcor.report.document;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A whole report. Every renderer shows the same one.
 *
 * @param kind such as "Analysis report"
 * @param authors empty for an anonymous report
 * @param facts a few short lines under the title
 * @param letterPaper whether the PDF's pages are US Letter rather than A4
 * @param label a word shown on every page, such as "Exploratory"; empty for none
 * @param summary what follows the title on the first page, before the contents
 * @param series tables that only the workbook holds
 */
public record Document(
    String title,
    String kind,
    List<String> authors,
    Facts facts,
    boolean letterPaper,
    Instant created,
    String label,
    List<Block> summary,
    List<Section> sections,
    List<Series> series) {
  public Document {
    authors = List.copyOf(authors);
    summary = List.copyOf(summary);
    sections = List.copyOf(sections);
    series = List.copyOf(series);
  }

  public static Builder of(String title, String kind, Instant created) {
    return new Builder(title, kind, created);
  }

  /** Sets what a document may go without. The methods that take lists append. */
  public static final class Builder {
    private final String title;
    private final String kind;
    private final Instant created;
    private final List<String> authors = new ArrayList<>();
    private final List<Block> summary = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private Facts facts = Facts.NONE;
    private boolean letterPaper;
    private String label = "";

    private Builder(String title, String kind, Instant created) {
      this.title = title;
      this.kind = kind;
      this.created = created;
    }

    public Builder authors(List<String> names) {
      authors.addAll(names);
      return this;
    }

    public Builder fact(String name, Object... value) {
      facts = facts.and(name, value);
      return this;
    }

    public Builder letterPaper(boolean letter) {
      letterPaper = letter;
      return this;
    }

    public Builder label(String word) {
      label = word;
      return this;
    }

    public Builder summary(Block... blocks) {
      return summary(List.of(blocks));
    }

    public Builder summary(List<? extends Block> blocks) {
      summary.addAll(blocks);
      return this;
    }

    public Builder sections(Section... more) {
      return sections(List.of(more));
    }

    public Builder sections(List<Section> more) {
      sections.addAll(more);
      return this;
    }

    public Builder series(List<Series> more) {
      series.addAll(more);
      return this;
    }

    public Document build() {
      return new Document(
          title, kind, authors, facts, letterPaper, created, label, summary, sections, series);
    }
  }
}
