package kcor.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class OutlineTest {
  private static Table table(String id) {
    return Table.of(id, "Title").columns("Only").row("cell").build();
  }

  @Test
  void numbersRunInReadingOrderFromTheFirstPage() {
    Table inner = table("inner");
    ReportPart part =
        ReportPart.builder()
            .findings(Paragraph.of(inner, " is in ", Text.section("inner")), table("first"))
            .sections(
                Section.of("One").build(),
                Section.of("Two").add(Section.of("inner", "Inner").add(inner).build()).build())
            .build();

    assertThat(new Outline(part).plain()).startsWith("Table 2 is in Section 2.1\n");
  }

  @Test
  void aDanglingReferenceIsOurFault() {
    Outline outline = new Outline(ReportPart.builder().limit(Text.figure("gone")).build());

    assertThatIllegalArgumentException().isThrownBy(outline::plain).withMessageContaining("gone");
  }

  @Test
  void soIsARepeatedId() {
    ReportPart part = ReportPart.builder().findings(table("twice"), table("twice")).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Outline(part))
        .withMessageContaining("twice");
  }

  @Test
  void onlyOurMathematicsIsReadAsMarkup() {
    Outline outline = new Outline(ReportPart.EMPTY);

    assertThat(outline.plain(Text.math("H_{0} = e^{kt}"))).isEqualTo("H_0 = e^(kt)");
    assertThat(outline.plain(Text.of("H_{0}"))).isEqualTo("H_{0}");
  }

  @Test
  void aRowMustFillTheColumns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Table.of("t", "Title").columns("a", "b").row("one").build());
  }
}
