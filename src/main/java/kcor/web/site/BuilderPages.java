package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import kcor.model.DataFile;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import kcor.run.files.FileNames;
import kcor.web.builder.FilledForm;
import kcor.web.builder.ProtocolForm;
import kcor.web.http.Attachments;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.http.Turns;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** The protocol builder. Its whole state travels in the form, so the server keeps nothing. */
final class BuilderPages {
  private static final String ACTION = "_action";
  private static final List<String> NEEDING_A_PROTOCOL =
      List.of("review", "download", "register", "run");

  private final Turns turns =
      new Turns(
          2,
          Duration.ofMinutes(10),
          "Give the builder a part of the file, or fill in the form without it.");
  private final Pages pages;
  private final Incoming incoming;
  private final RunStarter starter;
  private final Registrar registrar;

  BuilderPages(Pages pages, Incoming incoming, RunStarter starter, Registrar registrar) {
    this.pages = pages;
    this.incoming = incoming;
    this.starter = starter;
    this.registrar = registrar;
  }

  void addTo(Routes routes) {
    routes.get(
        "/builder",
        request -> pages.show(request, "forms", Map.of("forms", List.of(ProtocolForm.values()))));
    routes.get(
        "/builder/{form}",
        request -> pages.show(request, "builder", Map.of("view", form(request).blank().view(""))));
    routes.post("/builder/{form}", this::submit);
  }

  private static ProtocolForm form(Context request) {
    return Keys.parse(ProtocolForm.class, request.pathParam("form"))
        .orElseThrow(() -> Refusal.notFound("form"));
  }

  private void submit(Context request) {
    ProtocolForm form = form(request);
    try (Submission sent = incoming.upload(request)) {
      FilledForm filled = form.filled(sent.fields());
      try {
        act(request, sent, lookedAt(filled, sent));
      } catch (RuntimeException e) {
        pages.showAgain(request, "builder", Map.of("view", filled.view("")), Refusal.of(e));
      }
    }
  }

  private FilledForm lookedAt(FilledForm filled, Submission sent) {
    DataFile file = sent.file("_data");
    if (file != null) {
      return turns.take(progress -> filled.lookingAt(file, progress));
    }
    if (sent.field(ACTION).equals("look")) {
      throw Refusal.badRequest(
          "No data file was chosen. Choose one, or fill in the form without it.");
    }
    return filled;
  }

  private void act(Context request, Submission sent, FilledForm filled) {
    String action = sent.field(ACTION);
    if (NEEDING_A_PROTOCOL.contains(action)) {
      Protocol protocol = filled.protocol().orElse(null);
      if (protocol != null) {
        use(request, action, protocol, filled);
        return;
      }
      request.status(HttpStatus.BAD_REQUEST);
    }
    pages.show(request, "builder", Map.of("view", filled.view(sent.field("_addRow"))));
  }

  private void use(Context request, String action, Protocol protocol, FilledForm filled) {
    switch (action) {
      case "download" -> Attachments.send(request, FileNames.PROTOCOL, protocol.bytes());
      case "register" -> RegisterPages.goTo(request, registrar.register(protocol));
      case "run" -> Routes.seeOther(request, "/runs/" + starter.startAndWait(protocol));
      default ->
          pages.show(
              request,
              "built",
              Map.of("view", filled.view(""), "protocol", SentProtocol.of(protocol)));
    }
  }
}
