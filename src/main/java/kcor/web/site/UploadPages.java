package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.web.http.Attachments;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** The form that runs a protocol as it stands, and the examples. */
record UploadPages(
    Pages pages, Incoming incoming, RunStarter starter, Archive archive, StartPages start) {
  void addTo(Routes routes) {
    routes.get("/upload", request -> pages.show(request, "upload", values(SentProtocol.NONE, "")));
    routes.get("/registrations/{id}/run", this::showForRegistration);
    routes.post("/runs", this::start);
    routes.post("/examples/{name}", this::startExample);
    for (Example example : Example.ALL) {
      for (String name : example.fileNames()) {
        routes.get(
            "/examples/" + name, request -> Attachments.send(request, name, Example.bytes(name)));
      }
    }
  }

  /** The form again, holding the protocol of a run that failed, and the reason. */
  void showFailure(Context request, RunRecord run, String error) {
    String registration = run.registration();
    Map<String, Object> values =
        registration == null
            ? values(SentProtocol.of(archive.runs().protocol(run)), "")
            : values(SentProtocol.NONE, registration);
    values.put("failed", run);
    pages.showAgain(request, "upload", values, new Refusal(HttpStatus.OK, error));
  }

  private void showForRegistration(Context request) {
    pages.show(
        request,
        "upload",
        values(SentProtocol.NONE, RegistrationPages.standing(request, archive).id()));
  }

  private void start(Context request) {
    try (Submission form = incoming.upload(request)) {
      SentFiles sent = SentFiles.sorted(form);
      if (form.file("protocol") != null && sent.protocol().isEmpty() && !sent.data().isEmpty()) {
        // Only data were sent, in the protocol's box.
        start.open(request, sent);
        return;
      }
      try {
        Routes.seeOther(request, "/runs/" + starter.start(form, sent));
      } catch (RuntimeException e) {
        pages.showAgain(
            request, "upload", values(sent.protocol(), form.field("registration")), Refusal.of(e));
      }
    }
  }

  private void startExample(Context request) {
    Example example = Example.named(request.pathParam("name"));
    Routes.seeOther(request, "/runs/" + started(example));
  }

  private String started(Example example) {
    if (!example.hasData()) {
      return starter.start(example.protocol(), null, List.of());
    }
    try (Submission copy = example.dataIn(incoming)) {
      return starter.start(example.protocol(), null, copy.files("data"));
    }
  }

  private Map<String, Object> values(SentProtocol protocol, String registrationId) {
    Map<String, Object> values = new HashMap<>(Map.of("protocol", protocol, "needsData", true));
    Registration registration = archive.registrations().find(registrationId).orElse(null);
    if (registration != null) {
      values.put("registration", registration);
      values.put("successor", LaterEvents.successor(archive, registration.id()));
      starter.reruns().latestOf(registration).ifPresent(run -> values.put("counts", run));
      values.put("needsData", archive.registrations().protocol(registration).needsData());
    }
    return values;
  }
}
