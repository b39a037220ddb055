package kcor.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kcor.archive.Archive;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.archive.SettingChange;
import kcor.protocol.Protocol;
import kcor.report.chart.Layer;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.site.Estimates.Estimate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Two runs side by side, and the lists from which to pick the second. */
record ComparePages(Pages pages, Archive archive, RunSummaries summaries) {
  /** One thing estimated, by either run or both. */
  record Row(String name, @Nullable Estimate a, @Nullable Estimate b) {}

  void addTo(Routes routes) {
    routes.get("/compare", this::compare);
    routes.get(
        "/compare/curves.svg",
        request ->
            request
                .contentType("image/svg+xml")
                .result(
                    curves(side(request, "a"), side(request, "b"))
                        .orElseThrow(() -> Refusal.notFound("figure"))
                        .svg()
                        .getBytes(UTF_8)));
    routes.get("/runs/{id}/others", this::showOthers);
  }

  /** One of the two runs. */
  record Side(RunRecord run, Protocol protocol, JsonNode results, List<Estimate> estimates) {}

  private Side side(Context request, String parameter) {
    RunRecord run =
        archive
            .runs()
            .find(String.valueOf(request.queryParam(parameter)))
            .orElseThrow(() -> Refusal.notFound("run"));
    Protocol protocol = archive.runs().protocol(run);
    JsonNode results =
        run.status() == RunStatus.DONE ? summaries.results(run) : MissingNode.getInstance();
    return new Side(run, protocol, results, Estimates.of(protocol, results));
  }

  private static Optional<ComparedCurves> curves(Side a, Side b) {
    List<Layer> horizons =
        Stream.of(a, b)
            .flatMap(side -> Stream.ofNullable(side.protocol().kcor()))
            .map(kcor -> (Layer) new Layer.VerticalRule("Horizon", kcor.horizon().index()))
            .distinct()
            .toList();
    return ComparedCurves.ofRatios(rows(a, b), horizons).or(() -> ComparedCurves.ofSurvival(a, b));
  }

  private void compare(Context request) {
    if (request.queryParam("a") == null || request.queryParam("b") == null) {
      // The list of runs sends its ticks, newest first.
      List<String> ticked = request.queryParams("run");
      if (ticked.size() != 2) {
        throw Refusal.badRequest(
            "A comparison takes two runs. Tick exactly two in the list of runs.");
      }
      Routes.seeOther(
          request,
          "/compare?a="
              + URLEncoder.encode(ticked.get(1), UTF_8)
              + "&b="
              + URLEncoder.encode(ticked.get(0), UTF_8));
      return;
    }
    Side a = side(request, "a");
    Side b = side(request, "b");
    pages.show(
        request,
        "compare",
        Map.of(
            "sides", summaries.of(List.of(a.run(), b.run())),
            "sameData",
                archive.runs().onSameData(a.run()).stream()
                    .anyMatch(run -> run.id().equals(b.run().id())),
            "changes", SettingChange.between(a.protocol(), b.protocol()),
            "rows", rows(a, b),
            "kinds",
                Stream.of(a, b)
                    .map(
                        side ->
                            side.estimates().stream()
                                .map(Estimate::kind)
                                .findFirst()
                                .orElse("no estimates"))
                    .toList(),
            "curves", curves(a, b).map(ComparedCurves::description).orElse("")));
  }

  private static List<Row> rows(Side a, Side b) {
    Map<String, Row> rows = new LinkedHashMap<>();
    a.estimates().forEach(each -> rows.put(each.key(), new Row(each.name(), each, null)));
    b.estimates()
        .forEach(
            each ->
                rows.merge(
                    each.key(),
                    new Row(each.name(), null, each),
                    (first, second) -> new Row(second.name(), first.a(), each)));
    return List.copyOf(rows.values());
  }

  private void showOthers(Context request) {
    RunRecord run = RunPages.finished(request, archive);
    List<RunRecord> ofVersions =
        run.registration() == null
            ? List.of()
            : archive
                .registrations()
                .history(archive.registrations().require(run.registration()))
                .stream()
                .flatMap(version -> archive.runs().of(version).stream())
                .toList();
    List<RunRecord> others =
        Stream.concat(archive.runs().onSameData(run).stream(), ofVersions.stream())
            .filter(other -> !other.id().equals(run.id()))
            .distinct()
            .sorted(Comparator.comparing(RunRecord::entry).reversed())
            .toList();
    pages.show(
        request,
        "others",
        Map.of(
            "view",
            ReportView.forOwner(run, false),
            "tab",
            "others",
            "besideEntry",
            run.entry(),
            "runs",
            summaries.of(others)));
  }
}
