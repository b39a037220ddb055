package kcor.web.http;

import io.javalin.http.Context;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Answers a script. */
public final class Json {
  private Json() {}

  public static void answer(Context request, Map<String, ? extends @Nullable Object> json) {
    request.contentType("application/json").result(JsonMapper.shared().writeValueAsBytes(json));
  }
}
