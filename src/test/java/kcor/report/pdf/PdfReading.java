package kcor.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** Reads a PDF with PDFBox and veraPDF, which share no code with its writer. */
public final class PdfReading {
  private static final float BOTTOM_MARGIN = 56;

  private PdfReading() {}

  /** Each page's words, with single spaces between them. */
  public static List<String> pageTexts(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
      return pages;
    }
  }

  /** How far down each page its text reaches, the foot aside, as a share of the paper's height. */
  public static double[] fullness(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      double[] shares = new double[document.getNumberOfPages()];
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition text) {
          float aboveEdge = text.getTextMatrix().getTranslateY();
          if (aboveEdge > BOTTOM_MARGIN) {
            int page = getCurrentPageNo() - 1;
            shares[page] = Math.max(shares[page], 1 - aboveEdge / text.getPageHeight());
          }
        }
      }.getText(document);
      return shares;
    }
  }

  /** Fails unless the file claims to be PDF/A-3b, and is. */
  public static void assertArchival(byte[] pdf) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    try (PDFAParser parser =
            Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf));
        PDFAValidator validator =
            Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_3_B, false)) {
      ValidationResult result = validator.validate(parser);

      assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_3_B);
      assertThat(result.getTestAssertions()).isEmpty();
      assertThat(result.isCompliant()).isTrue();
    }
  }
}
