package kcor.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import kcor.input.container.CountedStream;
import kcor.input.container.FileLimits;
import kcor.input.container.Origin;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams one XML part of an xlsx file by SAX, in bounded memory, gathering cells' text. */
abstract class XmlPart extends DefaultHandler {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int DEEPEST = 100;

  /** Ends the parse early. */
  private static final class Enough extends SAXException {
    private static final long serialVersionUID = 1L;
  }

  private final Origin origin;
  private final StringBuilder text = new StringBuilder();
  private boolean inText;
  private boolean inPhonetics;
  private int depth;
  private long bytesRead;
  private long bytesAtLastTag;

  XmlPart(Origin origin) {
    this.origin = origin;
  }

  void start(String element, Attributes attributes) {}

  /** Hears of an element's end, and tells whether to go on. */
  boolean end(String element) {
    return true;
  }

  final void parse(PackagePart part, DoubleConsumer progress) {
    double size = Math.max(1, part.getSize());
    try (InputStream in =
        new CountedStream(part.getInputStream(), (bytes, ended) -> passed(bytes, size, progress))) {
      XMLReader reader = XMLHelper.newXMLReader();
      // No entity can be declared, and Java 24 and later would stop at the 100,001st "&amp;".
      reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      reader.parse(new InputSource(in));
    } catch (Enough e) {
      return;
    } catch (IOException | SAXException | NumberFormatException e) {
      throw origin.damaged();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Every Java platform has a SAX parser", e);
    }
  }

  /** The parser holds a whole tag or comment in memory, so their length is limited too. */
  private void passed(long bytes, double size, DoubleConsumer progress) {
    bytesRead = bytes;
    if (bytes - bytesAtLastTag > 2L * FileLimits.LINE_BYTES
        || text.length() > FileLimits.LINE_BYTES) {
      throw origin.refuse(
          "", "A cell is longer than the limit of 1 MB.", "Remove long texts from the workbook.");
    }
    progress.accept(Math.min(1, bytes / size));
  }

  /** The values and text runs since the last call, without phonetic guides. */
  final String takeText() {
    String taken = text.toString();
    text.setLength(0);
    if (!taken.contains("_x")) {
      return taken;
    }
    return ESCAPE
        .matcher(taken)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public final void startElement(String uri, String element, String name, Attributes attributes) {
    if (++depth > DEEPEST) {
      throw origin.damaged();
    }
    bytesAtLastTag = bytesRead;
    inPhonetics |= element.equals("rPh");
    inText = !inPhonetics && (element.equals("v") || element.equals("t"));
    start(element, attributes);
  }

  @Override
  public final void characters(char[] letters, int start, int length) {
    if (inText) {
      text.append(letters, start, length);
    }
  }

  @Override
  public final void endElement(String uri, String element, String name) throws SAXException {
    depth--;
    inText = false;
    inPhonetics &= !element.equals("rPh");
    if (!end(element)) {
      throw new Enough();
    }
  }
}
