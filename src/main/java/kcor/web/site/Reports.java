package kcor.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.RunRecord;
import kcor.model.InputException;
import kcor.run.Downloads;
import kcor.run.files.FileNames;
import kcor.web.http.Attachments;
import kcor.web.http.ContentPolicy;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;

/** Shows a finished run's report and files, to its owner and to a reviewer alike. */
record Reports(Pages pages, Archive archive, Downloads downloads) {
  private static final String HEAD =
      "<link rel=\"stylesheet\" href=\"/static/frame.css\"><link rel=\"icon\" href=\"/static/icon.svg\">";

  void showReport(Context request, ReportView view) {
    showFramed(request, view, "report", file(view, FileNames.HTML));
  }

  /** Shows a stored page as it is, under the app's navigation and news of what happened since. */
  void showFramed(Context request, ReportView view, String tab, byte[] stored) {
    RunRecord run = archive.runs().find(view.runId()).orElseThrow();
    String page =
        view.reviewer()
            ? new String(stored, UTF_8)
            : ReportLinks.added(new String(stored, UTF_8), run, archive.runs().onSameData(run));
    int head = page.indexOf("</head>");
    int body = page.indexOf('>', page.indexOf("<body", head)) + 1;
    String frame =
        pages.fill(
            "frame",
            Map.of(
                "view",
                view,
                "tab",
                tab,
                "news",
                LaterEvents.of(archive, downloads, view.runId()),
                "successor",
                LaterEvents.successor(archive, run.registration())));
    ContentPolicy.setFor(request, page);
    request
        .contentType(FileNames.mediaType(FileNames.HTML))
        .result(
            page.substring(0, head)
                + HEAD
                + page.substring(head, body)
                + frame
                + page.substring(body));
  }

  void showDownloads(Context request, ReportView view) {
    List<RunFile> files = RunFile.described(downloads.names(view.runId(), view.anonymous()));
    Map<String, Object> values =
        new HashMap<>(Map.of("view", view, "tab", "downloads", "files", files));
    try {
      values.put("exhibits", downloads.exhibits(view.runId(), view.anonymous()));
    } catch (InputException e) {
      // A report made by another release still has its stored files.
      values.put("noExhibits", e.getMessage());
    }
    pages.show(request, "downloads", values);
  }

  /** One figure or table, drawn on request. */
  void sendExhibit(Context request, ReportView view) {
    String name = request.pathParam("folder") + "/" + request.pathParam("file");
    Attachments.send(
        request,
        view.downloadName(name),
        downloads
            .exhibit(view.runId(), name, view.anonymous())
            .orElseThrow(() -> Refusal.notFound("file"))
            .bytes());
  }

  void send(Context request, ReportView view) {
    String name = request.pathParam("file");
    Attachments.send(request, view.downloadName(name), file(view, name));
  }

  private byte[] file(ReportView view, String name) {
    return downloads
        .get(view.runId(), name, view.anonymous())
        .orElseThrow(() -> Refusal.notFound("file"))
        .bytes();
  }
}
