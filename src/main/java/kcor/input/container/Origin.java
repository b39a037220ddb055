package kcor.input.container;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;

/** The file and sheet that a table comes from, as messages name them. */
@Internal
public record Origin(String file, @Nullable String sheet) {
  public Problem problem(String place, String cause, String cure) {
    String inSheet = sheet == null ? "" : "sheet " + Problem.quote(sheet);
    String joint = inSheet.isEmpty() || place.isEmpty() ? "" : ", ";
    return new Problem(file, inSheet + joint + place, cause, cure);
  }

  public InputException refuse(String place, String cause, String cure) {
    return new InputException(List.of(problem(place, cause, cure)));
  }

  /** The refusal for bytes that could not be read, unpacked or decoded. */
  public InputException unreadable(IOException failure) {
    if (failure instanceof CharacterCodingException) {
      return refuse(
          "",
          "The text breaks off, or is not in the encoding that it or the protocol declares.",
          "Check that the file is whole, and correct or remove data.encoding.");
    }
    if (failure instanceof MemoryLimitException) {
      return refuse(
          "",
          "Unpacking the file would take more than the limit of 100 MB of memory.",
          "Compress it with one of xz's usual levels, or with gzip.");
    }
    return failure instanceof EOFException
        ? refuse("", "The file is cut short.", "Copy or download it again.")
        : damaged();
  }

  public InputException damaged() {
    return refuse("", "The file is damaged or cut short.", "Copy, download or save it again.");
  }

  public InputException tooManySheets() {
    return refuse(
        "", "The file has more than the limit of 1,000 sheets.", "Keep those that hold the data.");
  }
}
