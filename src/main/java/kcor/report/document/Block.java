package kcor.report.document;

import java.util.List;

/** One piece of a report, set below the one before it. */
public sealed interface Block
    permits Section, Paragraph, Bullets, Callout, Facts, Table, Figure, Listing, Formula {
  /** All of this block's own running text, in reading order. */
  List<Text> texts();
}
