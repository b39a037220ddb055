package kcor.web.site;

import io.javalin.http.Context;
import java.util.Map;
import kcor.input.StudyInput;
import kcor.web.builder.FilledForm;
import kcor.web.builder.ProtocolForm;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** The first page, and its way from files into the builder. */
record StartPages(Pages pages, Incoming incoming, HeldFiles heldFiles, FileSurveys surveys) {
  private static final Map<String, Object> VALUES =
      Map.of("examples", Example.ALL, "heldHours", HeldFiles.LONGEST.toHours());

  void addTo(Routes routes) {
    routes.get("/", request -> pages.show(request, "start", VALUES));
    routes.post(
        "/start",
        request -> {
          try (Submission form = incoming.upload(request)) {
            open(request, SentFiles.sorted(form));
          }
        });
  }

  /** Opens the builder on data files, a protocol or both. */
  void open(Context request, SentFiles sent) {
    try {
      Routes.seeOther(
          request, "/builder?visit=" + heldFiles.hold(sent.data(), opening(sent)).token());
    } catch (RuntimeException e) {
      if (sent.protocol().isEmpty()) {
        pages.showAgain(request, "start", VALUES, Refusal.of(e));
      } else {
        pages.showAgain(
            request,
            "upload",
            Map.of("protocol", sent.protocol(), "needsData", true),
            Refusal.of(e));
      }
    }
  }

  private BuilderState opening(SentFiles sent) {
    if (sent.protocol().isEmpty() && sent.data().isEmpty()) {
      throw Refusal.badRequest("No file was chosen. Choose a data file or a protocol.");
    }
    SentFiles.requireData(sent.data());
    Origin origin = sent.protocol().isEmpty() ? null : Origin.of(sent.protocol().read());
    BuilderState state =
        new BuilderState(
            origin == null ? ProtocolForm.COUNTS.blank() : FilledForm.of(origin.protocol()),
            origin,
            null);
    if (sent.data().isEmpty()) {
      return state;
    } else if (origin != null) {
      StudyInput.requireFiles(origin.protocol(), sent.data());
    }
    return state.with(surveys.read(state, sent.data(), true));
  }
}
