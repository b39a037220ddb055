package kcor.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import kcor.archive.Archive;
import kcor.model.InputException;
import kcor.run.queue.RunQueue;
import kcor.web.access.Address;
import kcor.web.access.Guard;
import kcor.web.access.SignIn;
import kcor.web.help.HelpPages;
import kcor.web.http.Assets;
import kcor.web.http.Failures;
import kcor.web.http.Pages;
import kcor.web.http.Routes;
import kcor.web.site.Site;
import kcor.web.upload.Incoming;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** A running server, with its archive and its queue. */
public final class WebApp implements AutoCloseable {
  /** How long a client may send or take nothing. It does not bound the server's own work. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);

  private final ServerSettings settings;
  private final Archive archive;
  private final RunQueue queue;
  private final Site site;
  private final Javalin server;

  private WebApp(ServerSettings settings, Archive archive) {
    this.settings = settings;
    this.archive = archive;
    Pages pages = new Pages(settings.address().token() != null, settings.maxUploadBytes());
    Incoming incoming = Incoming.in(archive.folder(), settings.maxUploadBytes());
    this.queue = RunQueue.start(archive, settings.workers(), settings.queueCapacity());
    this.site = new Site(archive, queue, pages, incoming);
    try {
      this.server = Javalin.start(config -> configure(config, pages, incoming));
    } catch (RuntimeException e) {
      site.close();
      queue.close();
      throw e;
    }
  }

  /** Returns once the server answers. */
  public static WebApp start(ServerSettings settings, Clock clock) {

    Archive archive = Archive.open(settings.archive(), clock);
    try {
      return new WebApp(settings, archive);
    } catch (RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  private void configure(JavalinConfig config, Pages pages, Incoming incoming) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.http.prefer405over404 = true;
    config.jetty.addConnector(
        (jetty, http) -> listen(new ServerConnector(jetty, new HttpConnectionFactory(http))));

    Address address = settings.address();
    Routes routes = new Routes(config.routes);

    config.routes.before(new Guard(address)::check);
    new Failures(pages).addTo(config.routes);
    new SignIn(address, pages, incoming, archive.clock()).addTo(routes);
    Assets.addTo(routes);
    new HelpPages(pages).addTo(routes);
    site.addTo(routes, address, settings.timestampAuthority());
  }

  /** Binds here, where a busy port can be told plainly, rather than while Jetty starts. */
  private ServerConnector listen(ServerConnector connector) {
    Address address = settings.address();
    connector.setHost(address.listensOn());
    connector.setPort(address.port());
    connector.setIdleTimeout(LONGEST_SILENCE.toMillis());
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

  /** Runs an example for some seconds, or until a real one arrives, so that the first is fast. */
  public void warmUp() {
    site.warmUp();
  }

  /** Where a browser on this machine finds it, without a final slash. */
  public String url() {
    return settings.address().url(server.port());
  }

  /** Stops answering. Runs that have not ended are taken up by the next server. */
  @Override
  public void close() {
    server.stop();
    site.close();
    queue.close();
    archive.close();
  }
}
