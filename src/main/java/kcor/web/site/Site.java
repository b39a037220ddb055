package kcor.web.site;

import kcor.archive.Archive;
import kcor.archive.TimestampAuthority;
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

  public Site(Archive archive, RunQueue queue, Pages pages, Incoming incoming) {
    this.archive = archive;
    this.queue = queue;
    this.pages = pages;
    this.incoming = incoming;
    this.warmUpRuns = new WarmUpRuns(pages, incoming);
  }

  /** Of two routes that match a path, the one added first answers. */
  public void addTo(Routes routes, Address address, @Nullable TimestampAuthority authority) {
    Downloads downloads = new Downloads(archive);
    RegistrationReports registrationReports = new RegistrationReports(archive);
    Registrar registrar = new Registrar(archive, authority);
    RunStarter starter = new RunStarter(archive, queue, warmUpRuns);
    UploadPages uploads = new UploadPages(pages, incoming, starter, archive);
    Reports reports = new Reports(pages, archive, downloads);

    uploads.addTo(routes);
    new Api(incoming, queue, starter, registrar, archive, downloads).addTo(routes);
    new LinkPages(pages, incoming, archive, address).addTo(routes);
    new RunPages(pages, archive, queue, uploads, reports).addTo(routes);
    new ReviewPages(archive, reports, registrationReports).addTo(routes);
    new RegisterPages(pages, incoming, archive, registrar).addTo(routes);
    new RegistrationPages(pages, archive, registrationReports).addTo(routes);
    new BuilderPages(pages, incoming, starter, registrar).addTo(routes);
    new VerifyPages(pages, incoming, archive).addTo(routes);
  }

  /** Works for some seconds, or until a real run arrives, so that the first one is fast. */
  public void warmUp() {
    warmUpRuns.run();
  }
}
