package kcor.web.site;

import kcor.archive.Archive;
import kcor.archive.TimestampAuthority;
import kcor.model.Internal;
import kcor.run.Downloads;
import kcor.run.RegistrationReports;
import kcor.run.queue.RunQueue;
import kcor.web.access.Address;
import kcor.web.http.Pages;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import org.jspecify.annotations.Nullable;

/** Wires the pages and the routes for scripts to one archive and its queue. */
public final class Site {
  private final Archive archive;
  private final RunQueue queue;
  private final Pages pages;
  private final Incoming incoming;
  private final WarmUpRuns warmUpRuns;
  private final HeldFiles heldFiles;

  public Site(Archive archive, RunQueue queue, Pages pages, Incoming incoming) {
    this.archive = archive;
    this.queue = queue;
    this.pages = pages;
    this.incoming = incoming;
    this.heldFiles = new HeldFiles(incoming, archive.clock());
    this.warmUpRuns = new WarmUpRuns(pages, incoming);
  }

  /** Of two routes that match a path, the one added first answers. */
  public void addTo(Routes routes, Address address, @Nullable TimestampAuthority authority) {
    Downloads downloads = new Downloads(archive);
    RegistrationReports registrationReports = new RegistrationReports(archive);
    Registrar registrar = new Registrar(archive, authority);
    Reruns reruns = new Reruns(archive, incoming);
    RunStarter starter = new RunStarter(archive, queue, reruns, warmUpRuns);
    FileSurveys surveys = new FileSurveys(reruns);
    RunSummaries summaries = new RunSummaries(archive, downloads);
    StartPages start = new StartPages(pages, incoming, heldFiles, surveys);
    UploadPages uploads = new UploadPages(pages, incoming, starter, archive, start);
    Reports reports = new Reports(pages, archive, downloads);

    start.addTo(routes);
    uploads.addTo(routes);
    new ComparePages(pages, archive, summaries).addTo(routes);
    new Api(incoming, queue, starter, registrar, archive, downloads).addTo(routes);
    new LinkPages(pages, incoming, archive, address).addTo(routes);
    new RunPages(pages, archive, queue, uploads, reports, summaries).addTo(routes);
    new ReviewPages(archive, reports, registrationReports).addTo(routes);
    new RegisterPages(pages, incoming, archive, registrar).addTo(routes);
    new RegistrationPages(pages, archive, registrationReports, summaries).addTo(routes);
    new BuilderPages(
            pages,
            incoming,
            heldFiles,
            surveys,
            reruns,
            queue,
            new ApprovalPage(pages, registrar, starter, heldFiles))
        .addTo(routes);
    new VerifyPages(pages, incoming, archive).addTo(routes);
  }

  /** Works for some seconds, or until a real run arrives, so that the first one is fast. */
  public void warmUp() {
    warmUpRuns.run();
  }

  /** Deletes the files that wait for the builder's forms. */
  @Internal
  public void close() {
    heldFiles.close();
  }
}
