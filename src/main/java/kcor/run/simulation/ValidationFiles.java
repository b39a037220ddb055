package kcor.run.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import kcor.analysis.validation.ValidationResults;
import kcor.model.Folders;
import kcor.model.InputException;
import kcor.report.document.Document;
import kcor.report.html.HtmlReport;
import kcor.report.pdf.Attachment;
import kcor.report.pdf.PdfReport;
import kcor.report.validation.ValidationJson;
import kcor.report.validation.ValidationReport;

/** A validation's report and figures. Their names are not a study's, so both can share a folder. */
public final class ValidationFiles {
  private static final String JSON = "validation.json";

  private final Path folder;

  private ValidationFiles(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder at once, so that a long run is not made in vain. */
  public static ValidationFiles in(Path folder) {
    try {
      if (Files.isWritable(Folders.make(folder))) {
        return new ValidationFiles(folder);
      }
    } catch (IOException e) {
      throw unwritable(folder);
    }
    throw unwritable(folder);
  }

  private static InputException unwritable(Path folder) {
    return new InputException(
        folder.toString(),
        "",
        "The report cannot be written here.",
        "Give --out a folder that you may write to.");
  }

  /** Writes the files, once all have been made, and gives their paths. */
  public List<Path> write(ValidationResults results, Instant now) throws IOException {
    byte[] json = ValidationJson.bytes(results);
    Document document = ValidationReport.document(results, now);
    byte[] html = HtmlReport.bytes(document);
    byte[] pdf =
        PdfReport.bytes(
            document,
            List.of(new Attachment(JSON, "application/json", "The figures in full", json)));
    return List.of(
        Files.write(folder.resolve("validation.html"), html),
        Files.write(folder.resolve("validation.pdf"), pdf),
        Files.write(folder.resolve(JSON), json));
  }
}
