package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunStatus;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import kcor.run.Downloads;
import kcor.run.queue.QueueFullException;
import kcor.run.queue.RunQueue;
import kcor.run.queue.RunState;
import kcor.web.http.Json;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;
import org.jspecify.annotations.Nullable;

/** The routes for scripts. */
record Api(
    Incoming incoming,
    RunQueue queue,
    RunStarter starter,
    Registrar registrar,
    Archive archive,
    Downloads downloads) {
  void addTo(Routes routes) {
    routes.post("/api/runs", this::startRun);
    routes.get("/api/runs/{id}", this::showRun);
    routes.post("/api/runs/{id}/cancel", this::cancelRun);
    routes.get("/api/runs/{id}/files", this::listFiles);
    routes.post("/api/registrations", this::register);
    routes.get(
        "/api/registrations/{id}",
        request -> Json.answer(request, describe(RegistrationPages.named(request, archive))));
  }

  private void startRun(Context request) {
    if (queue.isFull()) {
      throw new QueueFullException();
    }
    try (Submission form = incoming.upload(request)) {
      String id = starter.start(form, SentFiles.asSent(form));
      request.status(HttpStatus.ACCEPTED).header("Location", "/api/runs/" + id);
      Json.answer(request, Map.of("id", id));
    }
  }

  private void showRun(Context request) {
    RunState state = state(request);
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("status", Keys.of(state.status()));
    json.put("error", state.error());
    json.put("stage", state.stage().isEmpty() ? null : state.stage());
    json.put("fraction", state.fraction());
    json.put("ahead", state.ahead());
    Json.answer(request, json);
  }

  private void cancelRun(Context request) {
    if (!queue.cancel(request.pathParam("id")) && state(request).status() != RunStatus.CANCELLED) {
      throw new Refusal(HttpStatus.CONFLICT, "This run has ended, and can no longer be cancelled.");
    }
    showRun(request);
  }

  private void listFiles(Context request) {
    String id = RunPages.finished(request, archive).id();
    Json.answer(request, Map.of("files", downloads.names(id, false)));
  }

  private RunState state(Context request) {
    return queue.state(request.pathParam("id")).orElseThrow(() -> Refusal.notFound("run"));
  }

  private void register(Context request) {
    try (Submission form = incoming.form(request)) {
      Protocol protocol = SentProtocol.in(form).read();
      String amends = form.field("amends");
      if (amends.isBlank() && !form.field("reason").isBlank()) {
        throw Refusal.badRequest(
            "A reason belongs to an amendment. Send amends too, or leave reason out.");
      }
      Registration registration =
          amends.isBlank()
              ? registrar.register(protocol)
              : registrar.amend(amends, protocol, form.field("reason"));
      request
          .status(HttpStatus.CREATED)
          .header("Location", "/api/registrations/" + registration.id());
      Json.answer(request, describe(registration));
    }
  }

  private static Map<String, @Nullable Object> describe(Registration registration) {
    Registration.Withdrawal withdrawal = registration.withdrawal();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("id", registration.id());
    json.put("sha256", registration.sha256());
    json.put("registeredAt", registration.registeredAt().toString());
    json.put("title", registration.title());
    json.put("amends", registration.amends());
    json.put("reason", registration.reason());
    json.put("withdrawnAt", withdrawal == null ? null : withdrawal.withdrawnAt().toString());
    return json;
  }
}
