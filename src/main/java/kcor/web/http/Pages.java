package kcor.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import kcor.model.Resources;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the templates in {@code templates/web}. */
public final class Pages {
  private static final String RETRY_SECONDS = "5";

  private final TemplateEngine engine = new TemplateEngine();
  private final Map<String, Object> everywhere;

  public Pages(boolean signsIn, long maxUploadBytes) {
    ClassLoaderTemplateResolver templates =
        new ClassLoaderTemplateResolver(Pages.class.getClassLoader());
    templates.setPrefix("templates/web/");
    templates.setSuffix(".html");
    templates.setCharacterEncoding("UTF-8");
    engine.setTemplateResolver(templates);
    everywhere =
        Map.of(
            "words",
            new PageWords(),
            "version",
            Resources.version(),
            "signsIn",
            signsIn,
            "maxUpload",
            maxUploadBytes);
  }

  public String fill(String template, Map<String, ?> values) {
    Map<String, Object> all = new HashMap<>(everywhere);
    all.putAll(values);
    return engine.process(template, new org.thymeleaf.context.Context(Locale.ROOT, all));
  }

  /** The doctype is set here, since a fragment of a template cannot bring one. */
  public void show(Context request, String template, Map<String, ?> values) {
    request
        .contentType("text/html; charset=utf-8")
        .result("<!DOCTYPE html>\n" + fill(template, values));
  }

  /** Shows a form again, with the reason why it was refused. */
  public void showAgain(Context request, String template, Map<String, ?> values, Refusal refusal) {
    Map<String, Object> all = new HashMap<>(values);
    all.put("problems", refusal.message().lines().toList());
    setStatus(request, refusal);
    show(request, template, all);
  }

  static void setStatus(Context request, Refusal refusal) {
    request.status(refusal.status());
    if (refusal.status() == HttpStatus.TOO_MANY_REQUESTS) {
      request.header("Retry-After", RETRY_SECONDS);
    } else if (refusal.status() == HttpStatus.UNAUTHORIZED) {
      request.header("WWW-Authenticate", "Bearer");
    }
  }
}
