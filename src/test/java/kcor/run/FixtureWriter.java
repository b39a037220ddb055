package kcor.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import kcor.archive.Archive;
import kcor.archive.Backup;
import kcor.archive.LoopbackAuthority;
import kcor.archive.Plans;
import kcor.archive.Registration;
import kcor.archive.Registrations;
import kcor.archive.TimestampAuthority;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.queue.DirectRun;

/**
 * Writes an archive with every kind of entry, a bundle and their simulated data to a new folder,
 * for {@link EarlierReleaseTest}. Run it once for each new format. A released format's fixture is
 * never written again: it stands for the archives that users have.
 */
public final class FixtureWriter {
  private static final String PLAN = "authors: [Placeholder Author]\n" + Studies.COUNTS;

  private FixtureWriter() {}

  /** The arguments are the fixture's folder, and a folder for the archive while it is made. */
  public static void main(String[] args) throws Exception {
    Path fixture = Files.createDirectories(Path.of(args[0]));
    Path data = Files.writeString(fixture.resolve("simulated.csv"), oneBand());
    try (Archive archive = Archive.open(Path.of(args[1]), Plans.CLOCK);
        LoopbackAuthority authority = new LoopbackAuthority()) {
      Registrations registrations = archive.registrations();
      Protocol first = Studies.protocol(PLAN.replace("2022-52", "2022-40"));
      Registration original = registrations.register(first, null);
      Registration amended =
          registrations.amend(
              original.id(),
              Studies.protocol(PLAN),
              "A later horizon",
              TimestampAuthority.at(authority.url()));
      registrations.withdraw(original.id(), "Superseded");
      archive.runLog().fail(Plans.accept(archive, first, null, "a", "a").id(), "Faulty data");
      archive.runLog().cancel(Plans.accept(archive, first, null, "b", "b").id());
      ArchivedRun run = DirectRun.of(archive, amended, List.of(DataFile.of(data)), Progress.NONE);
      String token = archive.links().create(run.standing().run(), true);
      archive.links().revoke(archive.links().open(token).orElseThrow().id());
      Files.write(
          fixture.resolve("bundle.zip"),
          run.named().files(new Extras(false, true, true)).get("bundle.zip"));
    }
    String head = Backup.copy(Path.of(args[1]), fixture).head().hash();
    Files.write(fixture.resolve("head.txt"), (head + "\n").getBytes(UTF_8));
  }

  private static String oneBand() {
    return Studies.counts()
        .lines()
        .filter(line -> !line.matches(".*,19[45]0,[01],.*"))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
