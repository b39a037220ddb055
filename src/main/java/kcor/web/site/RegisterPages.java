package kcor.web.site;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.SettingChange;
import kcor.protocol.Protocol;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** The forms that register, amend and withdraw. */
record RegisterPages(Pages pages, Incoming incoming, Archive archive, Registrar registrar) {
  void addTo(Routes routes) {
    routes.get(
        "/register",
        request -> pages.show(request, "register", Map.of("protocol", SentProtocol.NONE)));
    routes.post("/registrations", this::register);
    routes.get("/registrations/{id}/amend", this::showAmendment);
    routes.post("/registrations/{id}/amend", this::amend);
    routes.get(
        "/registrations/{id}/withdraw",
        request ->
            pages.show(
                request, "withdraw", Map.of("registration", standing(request), "reason", "")));
    routes.post("/registrations/{id}/withdraw", this::withdraw);
  }

  private static void goTo(Context request, Registration registration) {
    Routes.seeOther(request, "/registrations/" + registration.id());
  }

  private void register(Context request) {
    try (Submission form = incoming.form(request)) {
      SentProtocol protocol = SentProtocol.in(form);
      try {
        if (form.field("preview").isEmpty()) {
          goTo(request, registrar.register(protocol.read()));
        } else {
          pages.show(
              request,
              "register",
              Map.of("protocol", protocol, "plan", PlanView.of(protocol.read())));
        }
      } catch (RuntimeException e) {
        pages.showAgain(request, "register", Map.of("protocol", protocol), Refusal.of(e));
      }
    }
  }

  private void showAmendment(Context request) {
    Registration registration = standing(request);
    pages.show(
        request,
        "amend",
        Map.of(
            "registration",
            registration,
            "protocol",
            SentProtocol.of(protocol(registration)),
            "reason",
            ""));
  }

  private void amend(Context request) {
    Registration amended = standing(request);
    try (Submission form = incoming.form(request)) {
      SentProtocol sent = SentProtocol.in(form);
      Map<String, Object> values =
          new HashMap<>(
              Map.of("registration", amended, "protocol", sent, "reason", form.field("reason")));
      try {
        Protocol amendment = sent.read();
        values.put("changes", SettingChange.between(protocol(amended), amendment));
        values.put("plan", PlanView.of(amendment));
        if (form.field("preview").isEmpty()) {
          goTo(request, registrar.amend(amended.id(), amendment, form.field("reason")));
        } else {
          pages.show(request, "amend", values);
        }
      } catch (RuntimeException e) {
        pages.showAgain(request, "amend", values, Refusal.of(e));
      }
    }
  }

  private void withdraw(Context request) {
    Registration registration = standing(request);
    try (Submission form = incoming.form(request)) {
      try {
        goTo(request, archive.registrations().withdraw(registration.id(), form.field("reason")));
      } catch (RuntimeException e) {
        pages.showAgain(
            request,
            "withdraw",
            Map.of("registration", registration, "reason", form.field("reason")),
            Refusal.of(e));
      }
    }
  }

  private Registration standing(Context request) {
    return RegistrationPages.standing(request, archive);
  }

  private Protocol protocol(Registration registration) {
    return archive.registrations().protocol(registration);
  }
}
