package kcor.web.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.report.document.Words;
import kcor.run.Downloads;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;
import kcor.run.status.Standing;
import org.jspecify.annotations.Nullable;

/**
 * What the archive has recorded since a report was made. It names no one, so any reader may see it.
 */
final class LaterEvents {
  private LaterEvents() {}

  /** One sentence for each kind of event; none if the report is still up to date. */
  static List<String> of(Archive archive, Downloads downloads, String run) {
    Standing then = stated(downloads.get(run, FileNames.MANIFEST, false).orElseThrow().bytes());
    Standing now = Standing.of(archive, archive.runs().find(run).orElseThrow());
    List<String> events = new ArrayList<>();
    if (isWithdrawn(now) && !isWithdrawn(then)) {
      events.add("Its registration has been withdrawn.");
    }
    int amendments = now.history().size() - then.history().size();
    if (amendments > 0) {
      events.add(
          Words.plural(amendments, "amendment has", "amendments have") + " been registered.");
    }
    int others = now.otherProtocols().size() - then.otherProtocols().size();
    if (others > 0) {
      events.add(
          Words.plural(others, "other protocol has", "other protocols have")
              + " been run on the same data.");
    }
    return events;
  }

  /**
   * The id of the latest version, not withdrawn, that came after a registration; empty for none.
   */
  static String successor(Archive archive, @Nullable String registration) {
    if (registration == null) {
      return "";
    }
    Registration own = archive.registrations().require(registration);
    return archive.registrations().history(own).stream()
        .filter(each -> each.entry() > own.entry() && each.withdrawal() == null)
        .map(Registration::id)
        .reduce("", (earlier, later) -> later);
  }

  private static Standing stated(byte[] manifest) {
    try {
      return Objects.requireNonNull(Manifest.read(manifest).archive());
    } catch (Manifest.UnreadableException e) {
      throw new IllegalStateException("The archive holds a manifest that cannot be read", e);
    }
  }

  private static boolean isWithdrawn(Standing standing) {
    return standing.version().filter(version -> version.withdrawal() != null).isPresent();
  }
}
