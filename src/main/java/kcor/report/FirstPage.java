package kcor.report;

import java.util.List;
import kcor.model.Internal;
import kcor.report.document.Callout;
import kcor.report.document.Document;
import kcor.report.document.Outline;

/**
 * What a report's first page says, in plain text for a terminal.
 *
 * @param finding the opening sentences; empty if the report has none
 * @param warnings each boxed warning or failure, with its title first
 */
@Internal
public record FirstPage(String finding, List<String> warnings) {
  public static FirstPage of(Document document) {
    Outline outline = new Outline(document);
    List<Callout> callouts =
        document.summary().stream()
            .filter(Callout.class::isInstance)
            .map(Callout.class::cast)
            .toList();
    return new FirstPage(
        callouts.stream()
            .filter(each -> each.tone() == Callout.Tone.FINDING)
            .map(each -> outline.plain(each.text()))
            .findFirst()
            .orElse(""),
        callouts.stream()
            .filter(
                each -> each.tone() == Callout.Tone.WARNING || each.tone() == Callout.Tone.FAILURE)
            .map(each -> (each.title() + ". " + outline.plain(each.text())).strip())
            .toList());
  }
}
