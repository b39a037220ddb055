package kcor.report.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kcor.model.InputException;
import kcor.report.document.SampleDocuments;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

class PdfAttachmentsTest {
  private static final byte[] PROTOCOL = "title: Česko\r\n".repeat(20).getBytes(UTF_8);

  private static byte[] carrying(byte[]... files) {
    List<Attachment> attachments =
        Arrays.stream(files)
            .map(file -> new Attachment(file.length + ".yaml", "text/plain", "File", file))
            .toList();
    return PdfReport.bytes(SampleDocuments.titled("Title").build(), attachments);
  }

  private static void assertRefused(byte[] pdf, String cause) {
    assertThatThrownBy(() -> PdfAttachments.read("my.pdf", pdf))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("my.pdf: ")
        .hasMessageContaining(cause);
  }

  @Test
  void filesComeBackByteForByte() {
    Map<String, byte[]> files = PdfAttachments.read("my.pdf", carrying(PROTOCOL, new byte[0]));

    assertThat(files).containsOnlyKeys("0.yaml", "300.yaml");
    assertThat(files.get("300.yaml")).isEqualTo(PROTOCOL);
    assertThat(files.get("0.yaml")).isEmpty();
  }

  @Test
  void theySurviveBeingSavedByAnotherProgram() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (PDDocument document = Loader.loadPDF(carrying(PROTOCOL))) {
      document.save(saved);
    }

    assertThat(PdfAttachments.read("my.pdf", saved.toByteArray()).get("300.yaml"))
        .isEqualTo(PROTOCOL);
  }

  @Test
  void otherFilesAreRefusedWithAReason() {
    byte[] pdf = carrying(PROTOCOL);
    assertRefused(carrying(), "no attached files");
    assertRefused(new byte[0], "not a PDF that can be read");
    assertRefused(PROTOCOL, "not a PDF that can be read");
    assertRefused(Arrays.copyOf(pdf, pdf.length / 2), "not a PDF that can be read");
  }

  @Test
  void aCorruptAttachmentIsNotReturnedInPart() {
    byte[] pdf = carrying(PROTOCOL);
    String text = new String(pdf, ISO_8859_1);
    pdf[text.indexOf("stream\n", text.indexOf("/EmbeddedFile")) + 15] ^= 0x55;

    assertRefused(pdf, "damaged");
  }

  @Test
  void attachmentsMayNotUnpackWithoutLimit() {
    assertRefused(carrying(new byte[(64 << 20) + 1]), "more than 64 MB");
  }
}
