package kcor.report.cox;

import kcor.analysis.cox.CoxResults;
import kcor.protocol.Protocol;
import kcor.report.document.ReportPart;

/** What a weighted Cox analysis adds to a report, apart from the account of its data. */
public final class CoxPart {
  private CoxPart() {}

  public static ReportPart of(Protocol protocol, CoxResults results) {
    return results instanceof CoxResults.OfSubjects subjects
        ? new SubjectsPart(new Trial(protocol, subjects)).build()
        : new BesideKcorPart(
                new Pairs(
                    protocol,
                    Disclosure.ofPairs((CoxResults.BesideKcor) results, protocol.report().mask())))
            .build();
  }
}
