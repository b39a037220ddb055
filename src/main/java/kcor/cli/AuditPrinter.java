package kcor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import kcor.archive.Audit;
import kcor.report.document.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Prints what a check of an archive found. */
final class AuditPrinter {
  static final int FAILED = 3;

  private AuditPrinter() {}

  /** As {@link #print}, for the check of a copy. */
  static int printCopy(Audit audit, Path copy, CommandSpec spec) {
    int status = print(audit, spec.commandLine().getOut());
    spec.commandLine()
        .getErr()
        .println(audit.isSound() ? "Copied to " + copy + "." : "No copy was kept.");
    return status;
  }

  /** Gives the exit status. */
  static int print(Audit audit, PrintWriter out) {
    if (!audit.isSound()) {
      out.println("The archive is not sound.");
      audit.faults().forEach(fault -> out.println("  " + fault.replaceAll("\\p{Cc}", " ")));
      return FAILED;
    }
    out.println(
        "The archive is sound: " + Words.plural(audit.head().entries(), "entry", "entries") + ".");
    out.println("Head: " + audit.head().hash());
    return 0;
  }
}
