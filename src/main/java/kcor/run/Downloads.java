package kcor.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kcor.archive.Archive;
import kcor.archive.Runs;
import kcor.model.Internal;
import kcor.protocol.Protocol;
import kcor.report.document.Document;
import kcor.report.export.Exports;
import kcor.run.files.Bundle;
import kcor.run.files.FileNames;

/** The files of an archive's runs, in their named or their anonymous form. */
public final class Downloads {
  private static final String BUNDLE_WITH_COUNTS = "bundle-with-counts.zip";
  private static final String EXPORTS = "exports.zip";

  private final Runs runs;

  /** One file. */
  @SuppressWarnings("ArrayRecordComponent") // It is sent on, and never compared.
  public record Download(String name, String mediaType, byte[] bytes) {}

  public Downloads(Archive archive) {
    this.runs = archive.runs();
  }

  /** What can be had of a run; nothing unless it is done. */
  public List<String> names(String run, boolean anonymous) {
    List<String> names = new ArrayList<>(kept(run, anonymous));
    if (!names.isEmpty()) {
      names.add(FileNames.WORD);
      names.add(FileNames.BUNDLE);
      if (names.contains(FileNames.COUNTS)) {
        names.add(BUNDLE_WITH_COUNTS);
      }
      names.add(EXPORTS);
    }
    return names;
  }

  /** Zip files and the Word file are made on request, which may take some seconds. */
  public Optional<Download> get(String run, String name, boolean anonymous) {
    if (!names(run, anonymous).contains(name)) {
      return Optional.empty();
    }
    byte[] bytes =
        switch (name) {
          case FileNames.BUNDLE -> Bundle.zip(files(run, anonymous, false));
          case BUNDLE_WITH_COUNTS -> Bundle.zip(files(run, anonymous, true));
          case FileNames.WORD -> word(run, anonymous);
          case EXPORTS -> exports(run, anonymous);
          default -> file(run, name, anonymous);
        };
    return Optional.of(new Download(name, FileNames.mediaType(name), bytes));
  }

  /** The report's tables and figures, each with the names that {@link #exhibit} takes. */
  public List<Exports.Exhibit> exhibits(String run, boolean anonymous) {
    return document(run, anonymous).map(Exports::exhibits).orElse(List.of());
  }

  /** One table or figure. One at a time, since a picture at print resolution takes much memory. */
  public synchronized Optional<Download> exhibit(String run, String name, boolean anonymous) {
    String fileName = name.substring(name.lastIndexOf('/') + 1);
    return document(run, anonymous)
        .flatMap(document -> Exports.file(document, name))
        .map(bytes -> new Download(fileName, FileNames.mediaType(name), bytes));
  }

  /** The files as a run writes them to a folder; none unless it is done. */
  public Map<String, byte[]> files(String run, boolean anonymous, boolean withCounts) {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : kept(run, anonymous)) {
      if (withCounts || !name.equals(FileNames.COUNTS)) {
        files.put(name, file(run, name, anonymous));
      }
    }
    return files;
  }

  /** What stands before a file's name in the archive. */
  static String prefix(boolean anonymous) {
    return anonymous ? "anonymous/" : "named/";
  }

  private List<String> kept(String run, boolean anonymous) {
    String prefix = prefix(anonymous);
    return runs.fileNames(run).stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .filter(name -> !name.equals(StoredDocument.NAME))
        .toList();
  }

  private synchronized byte[] word(String run, boolean anonymous) {
    Document stored = document(run, anonymous).orElseThrow();
    Protocol protocol = Protocol.read(FileNames.PROTOCOL, file(run, FileNames.PROTOCOL, anonymous));
    return WordFile.of(StoredDocument.withFrontMatter(stored, protocol));
  }

  private synchronized byte[] exports(String run, boolean anonymous) {
    return Bundle.zip(Exports.files(document(run, anonymous).orElseThrow()));
  }

  /** The report as it was made, without the workbook's series; empty unless the run is done. */
  @Internal
  public Optional<Document> document(String run, boolean anonymous) {
    return runs.file(run, prefix(anonymous) + StoredDocument.NAME).map(StoredDocument::read);
  }

  private byte[] file(String run, String name, boolean anonymous) {
    return runs.file(run, prefix(anonymous) + name).orElseThrow();
  }
}
