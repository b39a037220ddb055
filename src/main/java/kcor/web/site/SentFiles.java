package kcor.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.model.DataFile;
import kcor.web.http.Refusal;
import kcor.web.upload.Submission;

/** The protocol and the data files of a request, which users do put in each other's boxes. */
record SentFiles(SentProtocol protocol, List<DataFile> data) {
  private static final Pattern FORMAT_KEY =
      Pattern.compile("(?m)(^|\\A\\s*\\{\\s*|^ +(?=\"))[\"']?format[\"']?\\s*:\\s*\\d");
  private static final Pattern DATA_NAME =
      Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|gz|xz|bz2|zip|dta|sav|xpt|sas7bdat|rds|parquet)");

  static SentFiles asSent(Submission form) {
    return new SentFiles(SentProtocol.in(form), form.files("data"));
  }

  /** Moves a protocol out of the box for data, and data out of the box for the protocol. */
  static SentFiles sorted(Submission form) {
    DataFile boxed = form.file("protocol");
    boolean dataInItsBox = boxed != null && isData(boxed);
    SentProtocol protocol = dataInItsBox ? SentProtocol.NONE : SentProtocol.in(form);
    List<DataFile> data = new ArrayList<>(form.files("data"));
    List<DataFile> strays = data.stream().filter(SentFiles::isProtocol).toList();
    if (strays.size() == 1
        && form.field("registration").isBlank()
        && (protocol.isEmpty() || (boxed != null && !isProtocol(boxed)))) {
      data.removeAll(strays);
      Stream.ofNullable(boxed).forEach(data::add);
      return new SentFiles(SentProtocol.of(strays.get(0)), data);
    } else if (boxed != null && dataInItsBox) {
      data.add(boxed);
    }
    return new SentFiles(protocol, data);
  }

  static void requireData(List<DataFile> files) {
    for (DataFile file : files) {
      if (isProtocol(file)) {
        throw Refusal.badRequest(
            file.name() + " is a protocol, and was sent as data. Send the data file in its place.");
      }
    }
  }

  static boolean isData(DataFile file) {
    return DATA_NAME.matcher(file.name()).matches() && !isProtocol(file);
  }

  /** By its name, or by the key with which every protocol starts. */
  private static boolean isProtocol(DataFile file) {
    if (file.name().matches("(?i).*\\.ya?ml")) {
      return true;
    }
    try (InputStream content = Files.newInputStream(file.path())) {
      return FORMAT_KEY
          .matcher(new String(content.readNBytes(4096), UTF_8).replace("\uFEFF", ""))
          .find();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
