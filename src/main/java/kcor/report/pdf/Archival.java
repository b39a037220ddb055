package kcor.report.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFileSpecification;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNameTree;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.model.Resources;
import kcor.model.Sha256;
import kcor.report.document.Document;
import kcor.report.markup.Markup;

/**
 * What PDF/A-3b (ISO 19005-3) asks for and OpenPDF does not write: XMP metadata, an output intent,
 * and attachments that state their relation to the document. No clock or random number is read.
 */
final class Archival {
  private static final String XMP =
      """
      <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
      <x:xmpmeta xmlns:x="adobe:ns:meta/">
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
       xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
       xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
      <pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
      <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
      %s
      <xmp:CreateDate>%s</xmp:CreateDate>
      <pdf:Producer>%s</pdf:Producer>
      </rdf:Description>
      </rdf:RDF>
      </x:xmpmeta>
      <?xpacket end="r"?>""";
  private static final int FILE_ID_BYTES = 16;

  /** OpenPDF's own choice for attachments, 9, takes longer than all the pages do. */
  private static final int COMPRESSION = 3;

  private final PdfWriter writer;
  private final Document document;
  private final String created;

  Archival(PdfWriter writer, Document document) {
    this.writer = writer;
    this.document = document;
    created = document.created().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  void write(List<Attachment> attachments) throws IOException {
    metadata();
    // This condition is what makes OpenPDF mark the intent as one for PDF/A.
    writer.setOutputIntents(
        "sRGB IEC61966-2.1", "PDFA/1", null, null, ICC_Profile.getInstance(ColorSpace.CS_sRGB));
    if (!attachments.isEmpty()) {
      attach(attachments);
    }
    writer.getInfo().put(PdfName.FILEID, fileId(attachments));
  }

  private void metadata() {
    String producer = "KCOR Workbench " + Resources.version();
    String authors = String.join("; ", document.authors());
    PdfDictionary info = writer.getInfo();
    info.clear();
    info.put(PdfName.TITLE, unicode(document.title()));
    info.put(PdfName.PRODUCER, unicode(producer));
    info.put(PdfName.CREATIONDATE, date());
    String creator = "";
    if (!authors.isEmpty()) {
      info.put(PdfName.AUTHOR, unicode(authors));
      creator =
          "<dc:creator><rdf:Seq><rdf:li>"
              + Markup.escape(authors)
              + "</rdf:li></rdf:Seq></dc:creator>";
    }
    String xmp = XMP.formatted(Markup.escape(document.title()), creator, created, producer);
    writer.setXmpMetadata(xmp.getBytes(UTF_8));
    writer.getExtraCatalog().put(PdfName.LANG, new PdfString("en"));
  }

  private void attach(List<Attachment> attachments) throws IOException {
    Map<String, PdfObject> byName = new HashMap<>();
    PdfArray associated = new PdfArray();
    for (Attachment each : attachments) {
      PdfDictionary parameters = new PdfDictionary();
      parameters.put(PdfName.MODDATE, date());
      PdfFileSpecification file =
          PdfFileSpecification.fileEmbedded(
              writer, null, each.name(), each.bytes(), each.mediaType(), parameters, COMPRESSION);
      file.addDescription(each.description(), true);
      file.put(new PdfName("AFRelationship"), new PdfName("Data"));
      byName.put(each.name(), file.getReference());
      associated.add(file.getReference());
    }
    // OpenPDF's own call would list the files by their descriptions.
    PdfDictionary names = new PdfDictionary();
    names.put(PdfName.EMBEDDEDFILES, PdfNameTree.writeTree(byName, writer));
    writer.getExtraCatalog().put(PdfName.NAMES, names);
    writer.getExtraCatalog().put(new PdfName("AF"), associated);
  }

  private PdfArray fileId(List<Attachment> attachments) {
    MessageDigest digest = Sha256.newDigest();
    digest.update((document.title() + document.kind() + created).getBytes(UTF_8));
    attachments.forEach(each -> digest.update(each.bytes()));
    PdfString id = new PdfString(Arrays.copyOf(digest.digest(), FILE_ID_BYTES)).setHexWriting(true);
    return new PdfArray(List.of(id, id));
  }

  private PdfDate date() {
    return new PdfDate("D:" + created.replaceAll("[-T:]", ""));
  }

  private static PdfString unicode(String text) {
    return new PdfString(text, PdfObject.TEXT_UNICODE);
  }
}
