package kcor.report.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import kcor.report.document.Span.Style;

/** The numbers of a document's sections, tables and figures, which all renderers share. */
public final class Outline {
  private static final int CONTENTS_DEPTH = 2;

  private final List<Block> blocks = new ArrayList<>();
  private final IdentityHashMap<Block, Entry> entries = new IdentityHashMap<>();
  private final Map<Span, Entry> targets = new HashMap<>();
  private int tables;
  private int figures;
  private int unnumbered;

  /**
   * A section, table or figure.
   *
   * @param number such as 4.1, or B for an appendix; empty for a section of the summary
   * @param label what a reference to it prints, such as "Table 3"
   * @param anchor unique, and safe in an address or a file name, such as table-3
   * @param depth of a section, from 1; otherwise 0
   */
  public record Entry(String number, String label, String anchor, int depth) {}

  /** Throws if two things of a kind share an id. */
  public Outline(Document document) {
    this(document.summary(), document.sections());
  }

  /** The outline of a part as if it were a whole document. */
  public Outline(ReportPart part) {
    this(part.firstPage(), part.sections());
    blocks.add(Bullets.of(part.limits()));
    walk(part.methods(), "", 1, false);
  }

  private Outline(List<Block> summary, List<Section> sections) {
    walk(summary, "", 1, false);
    walk(sections, "", 1, true);
  }

  private void walk(List<? extends Block> siblings, String prefix, int depth, boolean numbered) {
    int sections = 0;
    int appendices = 0;
    for (Block block : siblings) {
      blocks.add(block);
      if (block instanceof Table table) {
        enter(table, Style.TABLE_REFERENCE, table.id(), entry("Table", "" + ++tables, 0));
      } else if (block instanceof Figure figure) {
        enter(figure, Style.FIGURE_REFERENCE, figure.id(), entry("Figure", "" + ++figures, 0));
      } else if (block instanceof Section section) {
        boolean lettered = depth == 1 && section.place().isAppendix();
        String number =
            lettered ? String.valueOf((char) ('A' + appendices++)) : prefix + ++sections;
        Entry entry =
            numbered
                ? entry(
                    Character.isLetter(number.charAt(0)) ? "Appendix" : "Section", number, depth)
                : new Entry("", section.title(), "summary-" + ++unnumbered, depth);
        enter(section, Style.SECTION_REFERENCE, section.id(), entry);
        walk(section.blocks(), number + ".", depth + 1, numbered);
      }
    }
  }

  private static Entry entry(String noun, String number, int depth) {
    String anchor = noun.toLowerCase(Locale.ROOT) + "-" + number.replace('.', '-');
    return new Entry(number, noun + " " + number, anchor, depth);
  }

  private void enter(Block block, Style reference, String id, Entry entry) {
    boolean repeatsId = !id.isEmpty() && targets.put(new Span(reference, id), entry) != null;
    if (repeatsId || entries.put(block, entry) != null) {
      throw new IllegalArgumentException(entry.label + " repeats \"" + id + "\"");
    }
  }

  /** Every block of a type at any depth, in reading order. */
  public <T extends Block> List<T> all(Class<T> type) {
    return blocks.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The sections among these blocks that a table of contents lists. */
  public List<Section> inContents(List<? extends Block> siblings) {
    List<Section> listed = new ArrayList<>();
    for (Block block : siblings) {
      if (block instanceof Section section && entry(section).depth <= CONTENTS_DEPTH) {
        listed.add(section);
      }
    }
    return listed;
  }

  /** The entry of one of the document's sections, tables or figures. */
  public Entry entry(Block block) {
    return Objects.requireNonNull(entries.get(block), "Not a numbered block of this document");
  }

  /** What a reference points to. Throws if the document lacks it. */
  public Entry target(Span reference) {
    Entry entry = targets.get(reference);
    if (entry == null) {
      throw new IllegalArgumentException("Nothing in the document answers to " + reference);
    }
    return entry;
  }

  /** The words of a text with references numbered, and scripts written as H_0 and e^(kt). */
  public String plain(Text text) {
    StringBuilder words = new StringBuilder();
    for (Span span : text.spans()) {
      if (span.style() == Style.SUBSCRIPT || span.style() == Style.SUPERSCRIPT) {
        words.append(span.style() == Style.SUBSCRIPT ? '_' : '^');
        words.append(span.text().length() > 1 ? "(" + span.text() + ")" : span.text());
      } else {
        words.append(span.isReference() ? target(span).label : span.text());
      }
    }
    return words.toString();
  }

  /** Every word that the blocks print, a line for each paragraph, item and cell. */
  public String plain() {
    StringBuilder lines = new StringBuilder();
    for (Block block : blocks) {
      for (Text text : block.texts()) {
        lines.append(plain(text)).append('\n');
      }
    }
    return lines.toString();
  }
}
