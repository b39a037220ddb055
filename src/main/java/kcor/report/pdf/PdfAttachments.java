package kcor.report.pdf;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNameTree;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.RandomAccessFileOrArray;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import kcor.model.InputException;
import kcor.model.Problem;

/** Takes the attached files back out of a PDF, which may be damaged or not ours at all. */
public final class PdfAttachments {
  private static final int MOST_MEGABYTES = 64;
  private static final String CURE =
      "Use report.pdf as the run wrote it, or its bundle.zip. Printing a PDF, or saving it from"
          + " another program, can drop or change its attachments.";

  private final String fileName;
  private int bytesLeft = MOST_MEGABYTES << 20;

  private PdfAttachments(String fileName) {
    this.fileName = fileName;
  }

  /**
   * The files by name. Throws an {@link InputException} if there are none or they cannot be read.
   */
  public static Map<String, byte[]> read(String fileName, byte[] pdf) {
    PdfAttachments attachments = new PdfAttachments(fileName);
    // Opened partially, so that only the objects asked for are parsed.
    try (PdfReader reader = new PdfReader(new RandomAccessFileOrArray(pdf), null)) {
      return attachments.in(reader);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // OpenPDF meets a damaged file with whichever of these comes first.
      throw attachments.fault(
          "This is not a PDF that can be read: it is damaged, cut short or locked.");
    }
  }

  private Map<String, byte[]> in(PdfReader reader) throws IOException {
    PdfDictionary names = reader.getCatalog().getAsDict(PdfName.NAMES);
    PdfDictionary tree = names == null ? null : names.getAsDict(PdfName.EMBEDDEDFILES);
    Map<String, byte[]> files = new TreeMap<>();
    for (PdfObject entry : PdfNameTree.readTree(tree).values()) {
      PdfDictionary file = (PdfDictionary) PdfReader.getPdfObject(entry);
      PdfString stated = file.getAsString(file.contains(PdfName.UF) ? PdfName.UF : PdfName.F);
      String name = stated.toUnicodeString();
      PRStream stream = (PRStream) file.getAsDict(PdfName.EF).getAsStream(PdfName.F);
      if (files.put(name, unpack(name, stream)) != null) {
        throw fault("Two attachments are named " + Problem.quote(name) + ".");
      }
    }
    if (files.isEmpty()) {
      throw fault("The PDF has no attached files.");
    }
    return files;
  }

  /** OpenPDF's own decoding has no limit on size, and passes over a corrupt stream in silence. */
  private byte[] unpack(String name, PRStream stream) throws IOException {
    PdfObject filter = stream.getDirectObject(PdfName.FILTER);
    if (filter != null && !filter.equals(PdfName.FLATEDECODE)) {
      throw fault("The attachment " + Problem.quote(name) + " was packed by another program.");
    }
    InputStream raw = new ByteArrayInputStream(PdfReader.getStreamBytesRaw(stream));
    try (InputStream in = filter == null ? raw : new InflaterInputStream(raw)) {
      byte[] bytes = in.readNBytes(bytesLeft + 1);
      bytesLeft -= bytes.length;
      if (bytesLeft < 0) {
        throw fault("The attachments unpack to more than " + MOST_MEGABYTES + " MB.");
      }
      return bytes;
    }
  }

  private InputException fault(String cause) {
    return new InputException(fileName, "", cause, CURE);
  }
}
