package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kcor.model.DataFile;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import kcor.run.queue.RunQueue;
import kcor.run.queue.RunState;
import kcor.web.builder.FilledForm;
import kcor.web.builder.ProtocolForm;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** The protocol builder's forms. The answers travel in the form; only data files wait here. */
record BuilderPages(
    Pages pages,
    Incoming incoming,
    HeldFiles heldFiles,
    FileSurveys surveys,
    Reruns reruns,
    RunQueue queue,
    ApprovalPage approval) {
  private static final String ACTION = "_action";

  void addTo(Routes routes) {
    routes.get("/builder", this::open);
    routes.get(
        "/builder/{form}",
        request -> show(request, new BuilderState(form(request).blank(), null, null), Map.of()));
    routes.post("/builder/{form}", this::submit);
  }

  private static ProtocolForm form(Context request) {
    return Keys.parse(ProtocolForm.class, request.pathParam("form"))
        .orElseThrow(() -> Refusal.notFound("form"));
  }

  private void open(Context request) {
    String from = request.queryParam("from");
    String visit = request.queryParam("visit");
    if (from != null) {
      reopen(request, Origin.find(from, reruns.archive(), reruns));
      return;
    }
    HeldFiles.Held held = visit == null ? null : heldFiles.find(visit).orElse(null);
    BuilderState opening = held == null ? null : held.opening();
    if (held == null || opening == null) {
      pages.show(
          request,
          "forms",
          Map.of("forms", List.of(ProtocolForm.values()), "fileGone", visit != null));
    } else {
      show(
          request,
          new BuilderState(
              opening.filled(), opening.origin(), held.files().isEmpty() ? null : held),
          Map.of());
    }
  }

  private void reopen(Context request, Origin origin) {
    String error =
        Optional.ofNullable(origin.run())
            .flatMap(run -> queue.state(run.id()))
            .map(RunState::error)
            .orElse("");
    FilledForm filled = FilledForm.of(origin.protocol()).afterFailure(error);
    show(
        request,
        new BuilderState(filled, origin, null),
        Map.of(
            "successor",
            LaterEvents.successor(
                reruns.archive(),
                origin.registration() == null ? null : origin.registration().id()),
            "failure",
            filled.hasQuestions() ? List.of() : error.lines().toList()));
  }

  private void submit(Context request) {
    ProtocolForm form = form(request);
    try (Submission sent = incoming.upload(request)) {
      String action = sent.field(ACTION);
      BuilderState state =
          new BuilderState(
              action.equals("move")
                  ? FilledForm.movedTo(form, sent.fields())
                  : form.filled(sent.fields()),
              Origin.carriedIn(sent, reruns.archive(), reruns),
              heldFiles.find(sent.field("_visit")).orElse(null));
      try {
        state = withFiles(state, sent);
        act(request, sent, state);
      } catch (RuntimeException e) {
        pages.showAgain(request, "builder", state.values(""), Refusal.of(e));
      }
    }
  }

  /** Takes newly chosen files, or reads the held ones again where the answers may change that. */
  private BuilderState withFiles(BuilderState state, Submission sent) {
    String action = sent.field(ACTION);
    List<DataFile> chosen = sent.files("_data");
    FilledForm filled = state.filled();
    if (!chosen.isEmpty() && filled.form().readsData()) {
      SentFiles.requireData(chosen);
      FilledForm read = surveys.read(state.with(filled.withoutFile()), chosen, false);
      heldFiles.release(sent.field("_visit"));
      return new BuilderState(read, state.origin(), heldFiles.hold(chosen, null));
    } else if (action.equals("forget")) {
      heldFiles.release(sent.field("_visit"));
      return new BuilderState(filled.withoutFile(), state.origin(), null);
    } else if (state.held() == null) {
      if (action.equals("look")) {
        throw Refusal.badRequest(
            "No data file was chosen. Choose one, or fill in the form without it.");
      }
      return state;
    }
    boolean asked = action.equals("look") || (action.equals("review") && filled.hasQuestions());
    return asked || action.equals("move")
        ? state.with(surveys.read(state, state.held().files(), asked && !filled.knowsColumns()))
        : state;
  }

  private void act(Context request, Submission sent, BuilderState state) {
    String action = sent.field(ACTION);
    boolean fileGone =
        !sent.field("_visit").isEmpty() && state.held() == null && !action.equals("forget");
    if (action.equals("example")) {
      show(
          request,
          new BuilderState(FilledForm.frailtyExample(), null, null),
          Map.of("example", true));
      return;
    }
    Optional<Protocol> protocol =
        ApprovalPage.answers(action) ? state.filled().protocol() : Optional.empty();
    if (protocol.isEmpty()) {
      request.status(ApprovalPage.answers(action) ? HttpStatus.BAD_REQUEST : HttpStatus.OK);
      Map<String, Object> values = state.values(sent.field("_addRow"));
      values.put("fileGone", fileGone);
      pages.show(request, "builder", values);
      return;
    }
    Map<String, Object> notices = new HashMap<>(Map.of("fileGone", fileGone));
    BuilderState ready = state;
    Optional<String> obstacle =
        Optional.ofNullable(state.counts()).flatMap(run -> reruns.obstacle(run, protocol.get()));
    if (obstacle.isPresent() && state.origin() != null) {
      notices.put("needsFileAgain", obstacle.get());
      ready = new BuilderState(state.filled(), state.origin().withoutCounts(), null);
    }
    if (action.equals("review")) {
      review(request, ready, protocol.get(), notices);
    } else {
      approval.carryOut(request, action, ready, protocol.get(), sent.field("reason"));
    }
  }

  /** A question on a held file goes back to the form, and anything else on to the plan. */
  private void review(
      Context request, BuilderState state, Protocol protocol, Map<String, ?> notices) {
    BuilderState tried = state.with(surveys.tried(state, protocol));
    if (tried.held() != null && tried.filled().hasQuestions()) {
      show(request, tried, Map.of());
    } else {
      approval.show(request, tried, protocol, notices);
    }
  }

  private void show(Context request, BuilderState state, Map<String, ?> more) {
    Map<String, Object> values = state.values("");
    values.putAll(more);
    pages.show(request, "builder", values);
  }
}
