package kcor.run.queue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.Audit;
import kcor.archive.RunRecord;
import kcor.archive.Scratch;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.Studies;

/**
 * A process for {@link ProcessesTest} to start and kill. It prints a line for each thing that the
 * archive has acknowledged.
 */
final class ArchiveUser {
  static final int DIED = 9;

  private ArchiveUser() {}

  /** The arguments are what to do, the archive's folder, and a folder for data files. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("audit")) {
      Audit audit = Audit.of(Path.of(args[1]), null);
      System.out.println("entries " + audit.head().entries() + ", faults " + audit.faults());
      return;
    }
    Protocol protocol = Studies.protocol(Studies.SURVIVAL);
    try (Archive archive = Archive.open(Path.of(args[1]), Clock.systemUTC())) {
      Path file = Files.createTempFile(Path.of(args[2]), "data", "");
      List<DataFile> data = List.of(DataFile.of(Files.writeString(file, Studies.people(40))));
      switch (args[0]) {
        case "serve" -> {
          System.out.println("run " + RunQueue.start(archive, 1, 99).submit(protocol, data));
          register(archive, protocol, Integer.MAX_VALUE, 20);
        }
        case "die" -> dieDuringARun(archive, protocol, data);
        case "register" -> register(archive, protocol, 60, 0);
        case "flood" -> register(archive, protocol, Integer.MAX_VALUE, 0);
        default ->
            DirectRun.of(
                archive, archive.registrations().register(protocol, null), data, stall(archive));
      }
    } catch (ArchiveException e) {
      System.out.println("error " + e.getMessage());
    }
  }

  private static void dieDuringARun(Archive archive, Protocol protocol, List<DataFile> data)
      throws Exception {
    RunQueue queue = RunQueue.start(archive, 1, 9);
    List<RunRecord> left = archive.runs().unfinished();
    String run = left.isEmpty() ? queue.submit(protocol, data) : left.get(0).id();
    Files.writeString(
        Scratch.folderIn(archive.folder().resolve(Scratch.INCOMING)).resolve("part"), "rows");
    while (Set.of("", "Starting").contains(queue.state(run).orElseThrow().stage())) {
      Thread.sleep(1);
    }
    Runtime.getRuntime().halt(DIED);
  }

  private static void register(Archive archive, Protocol protocol, int times, int pause)
      throws InterruptedException {
    for (int i = 0; i < times && !System.out.checkError(); i++) {
      System.out.println("registration " + archive.registrations().register(protocol, null).id());
      Thread.sleep(pause);
    }
  }

  /** Holds a run, once it is accepted, until the test ends this process. */
  private static Progress stall(Archive archive) {
    return (stage, fraction) ->
        archive
            .runs()
            .unfinished()
            .forEach(
                run -> {
                  System.out.println("run " + run.id());
                  ProcessHandle.current().parent().orElseThrow().onExit().join();
                });
  }
}
