package kcor.web.site;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.protocol.Protocol;
import kcor.run.files.FileNames;
import kcor.run.queue.QueueFullException;
import kcor.web.http.Attachments;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import org.jspecify.annotations.Nullable;

/** The builder's last page: the plan in words, and what its buttons do. */
record ApprovalPage(Pages pages, Registrar registrar, RunStarter starter, HeldFiles heldFiles) {
  private static final Set<String> ACTIONS =
      Set.of("review", "download", "run", "register", "registerAndRun", "amend", "amendAndRun");

  /** Whether an action needs a valid protocol, and so belongs here. */
  static boolean answers(String action) {
    return ACTIONS.contains(action);
  }

  void show(Context request, BuilderState state, Protocol built, Map<String, ?> notices) {
    Map<String, Object> values = values(state, built, "");
    values.putAll(notices);
    pages.show(request, "built", values);
  }

  void carryOut(Context request, String action, BuilderState state, Protocol built, String reason) {
    Protocol protocol = original(state, built).orElse(built);
    Registration amendable = state.origin() == null ? null : state.origin().amendable();
    boolean runs = action.equals("run") || action.endsWith("AndRun");
    try {
      if (runs) {
        requireRunnable(state);
      }
      if (action.equals("download")) {
        Attachments.send(request, FileNames.PROTOCOL, protocol.bytes());
      } else if (action.equals("run")) {
        Registration unchanged = original(state, built).isPresent() ? amendable : null;
        Routes.seeOther(request, "/runs/" + start(state, protocol, unchanged));
      } else {
        goOn(
            request,
            state,
            protocol,
            action.startsWith("amend") && amendable != null
                ? registrar.amend(amendable.id(), protocol, reason)
                : registrar.register(protocol),
            runs);
      }
    } catch (RuntimeException e) {
      pages.showAgain(request, "built", values(state, built, reason), Refusal.of(e));
    }
  }

  /** Asked before registering, which cannot be undone. */
  private void requireRunnable(BuilderState state) {
    if (!state.canRun()) {
      throw Refusal.badRequest(
          "The data file is no longer held, so nothing was done. Choose it again.");
    } else if (starter.queue().isFull()) {
      throw new QueueFullException();
    }
  }

  /** The registration stands whatever happens now, so a refusal leads to it and not back here. */
  private void goOn(
      Context request,
      BuilderState state,
      Protocol protocol,
      Registration registration,
      boolean runs) {
    try {
      Routes.seeOther(
          request,
          runs
              ? "/runs/" + start(state, protocol, registration)
              : "/registrations/" + registration.id());
    } catch (RuntimeException e) {
      pages.showAgain(
          request,
          "upload",
          Map.of("registration", registration, "needsData", protocol.needsData()),
          Refusal.of(e));
    }
    if (state.held() != null) {
      heldFiles.release(state.held().token());
    }
  }

  private String start(BuilderState state, Protocol protocol, @Nullable Registration registration) {
    RunRecord counts = state.counts();
    if (state.held() != null) {
      String run = starter.start(protocol, registration, state.held().files());
      heldFiles.release(state.held().token());
      return run;
    }
    return counts == null
        ? starter.awaitBriefly(starter.start(protocol, registration, List.of()))
        : starter.rerun(protocol, registration, counts);
  }

  /** A reopened protocol in which nothing was changed keeps its bytes, and so its hash. */
  private static Optional<Protocol> original(BuilderState state, Protocol built) {
    return Optional.ofNullable(state.origin())
        .filter(origin -> origin.changesTo(built).isEmpty())
        .map(Origin::protocol);
  }

  private static Map<String, Object> values(BuilderState state, Protocol built, String reason) {
    Protocol protocol = original(state, built).orElse(built);
    Map<String, Object> values = state.values("");
    values.putAll(
        Map.of(
            "protocol",
            SentProtocol.of(protocol),
            "plan",
            PlanView.of(protocol),
            "reason",
            reason));
    if (state.origin() != null) {
      values.put("changes", state.origin().changesTo(built));
    }
    return values;
  }
}
