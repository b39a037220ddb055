package kcor.web.site;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Map;
import kcor.archive.Archive;
import kcor.model.DataFile;
import kcor.run.verify.Verification;
import kcor.run.verify.Verifier;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.http.Turns;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** The page that verifies a bundle or a PDF. */
final class VerifyPages {
  private final Turns turns =
      new Turns(1, Duration.ofMinutes(10), "Use kcor verify, which has no time limit.");
  private final Pages pages;
  private final Incoming incoming;
  private final Archive archive;

  VerifyPages(Pages pages, Incoming incoming, Archive archive) {
    this.pages = pages;
    this.incoming = incoming;
    this.archive = archive;
  }

  void addTo(Routes routes) {
    routes.get("/verify", request -> pages.show(request, "verify", Map.of()));
    routes.post("/verify", this::verify);
  }

  private void verify(Context request) {
    try (Submission form = incoming.upload(request)) {
      try {
        DataFile report = form.file("report");
        if (report == null) {
          throw Refusal.badRequest("No report was sent. Choose a bundle or a PDF.");
        }
        Verification verification =
            turns.take(
                progress -> Verifier.verifyOnRecord(report, form.files("data"), archive, progress));
        pages.show(
            request, "verify", Map.of("verification", verification, "fileName", report.name()));
      } catch (RuntimeException e) {
        pages.showAgain(request, "verify", Map.of(), Refusal.of(e));
      }
    }
  }
}
