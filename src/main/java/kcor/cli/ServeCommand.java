package kcor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.archive.TimestampAuthority;
import kcor.model.InputException;
import kcor.web.ServerSettings;
import kcor.web.WebApp;
import kcor.web.access.Address;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the web app until it is stopped. */
@Command(name = "serve", description = "Start the web app, and print its URL.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,8}) ?(?:([KMG])I?)?B?");

  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      defaultValue = "7070",
      description = "0 picks a free one. Default: ${DEFAULT-VALUE}.")
  private int port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "127.0.0.1",
      description = "Any but loopback needs an access token. Default: ${DEFAULT-VALUE}.")
  private String host;

  @Mixin private ArchiveOption archive;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Holds the access token. Otherwise it is read from KCOR_ACCESS_TOKEN, if that is set.")
  private @Nullable Path tokenFile;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description =
          "The address that users type, such as that of a TLS proxy. Needs an access token.")
  private @Nullable String publicUrl;

  @Option(
      names = "--timestamp-authority",
      paramLabel = "URL",
      description = "An RFC 3161 authority to timestamp each registration. Default: none.")
  private @Nullable String timestampAuthority;

  @Option(
      names = "--max-upload",
      paramLabel = "SIZE",
      defaultValue = "4G",
      description = "The largest request, in bytes or with K, M or G. Default: ${DEFAULT-VALUE}.")
  private String maxUpload;

  @Option(
      names = "--workers",
      paramLabel = "N",
      defaultValue = "1",
      description = "Runs that go on at once; each uses all cores. Default: ${DEFAULT-VALUE}.")
  private int workers;

  @Option(
      names = "--queue",
      paramLabel = "N",
      defaultValue = "20",
      description = "Runs that may be waiting or going on. Default: ${DEFAULT-VALUE}.")
  private int queue;

  @Override
  public Integer call() {
    WebApp app = WebApp.start(settings(), Clock.systemUTC());
    Thread stop = new Thread(app::close, "kcor-stop");
    Runtime.getRuntime().addShutdownHook(stop);
    spec.commandLine().getOut().println(app.url());
    spec.commandLine().getOut().flush();
    spec.commandLine()
        .getErr()
        .println(
            "Open that address in a browser. The archive is "
                + archive.folder().toAbsolutePath()
                + ". Ctrl+C stops the server.");
    spec.commandLine().getErr().flush();
    app.warmUp();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(stop);
      app.close();
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  private ServerSettings settings() {
    if (workers < 1 || queue < 1) {
      throw new ParameterException(
          spec.commandLine(), "--workers and --queue must each be 1 or more.");
    }
    return new ServerSettings(
        Address.of(host, port, publicUrl, token()),
        archive.folder(),
        timestampAuthority == null ? null : TimestampAuthority.at(timestampAuthority),
        maxUploadBytes(),
        workers,
        queue);
  }

  /**
   * Never an option's value, which every user of the machine could read in the list of processes.
   */
  private @Nullable String token() {
    if (tokenFile == null) {
      return System.getenv("KCOR_ACCESS_TOKEN");
    }
    try {
      return Files.readString(tokenFile).replace("\uFEFF", "").strip();
    } catch (IOException e) {
      throw new InputException(
          tokenFile.toString(),
          "",
          "The access token cannot be read.",
          "Name a text file, in ASCII or UTF-8, that holds the token alone.");
    }
  }

  private long maxUploadBytes() {
    Matcher size = SIZE.matcher(maxUpload.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new ParameterException(
          spec.commandLine(), "--max-upload takes a size such as 500M or 4G.");
    }
    int power = size.group(2) == null ? 0 : "KMG".indexOf(size.group(2)) + 1;
    return Long.parseLong(size.group(1)) << (10 * power);
  }
}
