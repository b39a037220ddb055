package kcor.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.time.Clock;
import kcor.archive.Archive;
import kcor.model.InputException;
import kcor.report.warmup.WarmUp;
import kcor.run.Downloads;
import kcor.run.RegistrationReports;
import kcor.run.queue.RunQueue;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** A running server, with its archive and its queue. */
public final class WebApp implements AutoCloseable {
  private final ServerSettings settings;
  private final Archive archive;
  private final RunQueue queue;
  private final Javalin server;

  private WebApp(ServerSettings settings, Archive archive) {
    this.settings = settings;
    this.archive = archive;
    this.queue = RunQueue.start(archive, settings.workers(), settings.queueCapacity());
    try {
      this.server = Javalin.start(this::configure);
    } catch (RuntimeException e) {
      queue.close();
      throw e;
    }
  }

  /** Returns once the server answers. */
  public static WebApp start(ServerSettings settings, Clock clock) {
    WarmUp.start();
    Archive archive = Archive.open(settings.archive(), clock);
    try {
      return new WebApp(settings, archive);
    } catch (RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.http.prefer405over404 = true;
    config.jetty.addConnector(
        (jetty, http) -> listen(new ServerConnector(jetty, new HttpConnectionFactory(http))));

    Address address = settings.address();
    Incoming incoming = Incoming.in(archive.folder(), settings.maxUploadBytes());
    Routes routes = new Routes(config.routes);
    Pages pages = new Pages(address.token() != null, settings.maxUploadBytes());
    Downloads downloads = new Downloads(archive);
    RegistrationReports registrationReports = new RegistrationReports(archive);
    Registrar registrar = new Registrar(archive, settings.timestampAuthority());
    RunStarter starter = new RunStarter(archive, queue);
    UploadPages uploads = new UploadPages(pages, incoming, starter, archive);
    Reports reports = new Reports(pages, archive, downloads);

    config.routes.before(new Guard(address)::check);
    new Failures(pages).addTo(config.routes);
    new SignIn(address, pages, incoming, archive.clock()).addTo(routes);
    Assets.addTo(routes);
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

  /** Binds here, where a busy port can be told plainly, rather than while Jetty starts. */
  private ServerConnector listen(ServerConnector connector) {
    Address address = settings.address();
    connector.setHost(address.listensOn());
    connector.setPort(address.port());
    try {
      connector.open();
      return connector;
    } catch (IOException e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          "",
          "",
          "The server cannot listen on "
              + address.listensOn()
              + ", port "
              + address.port()
              + " ("
              + reason.getMessage()
              + ").",
          "If another program has that port, stop it or choose another with --port; 0 picks a free one.");
    }
  }

  /** Where a browser on this machine finds it, without a final slash. */
  public String url() {
    return settings.address().url(server.port());
  }

  /** Stops answering. Runs that have not ended are taken up by the next server. */
  @Override
  public void close() {
    server.stop();
    queue.close();
    archive.close();
  }
}
