package kcor.web.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * A page of the manual as HTML, with its links turned to where the server has their targets.
 *
 * @param sections each second-level heading's anchor and words
 */
record ManualPage(String title, List<Map.Entry<String, String>> sections, String html) {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern PAGE = Pattern.compile("(?:docs/)?([a-z-]+)\\.md(#.*)?");

  static ManualPage of(String markdown) {
    Node page = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
    Survey survey = new Survey();
    page.accept(survey);
    String html =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> ManualPage::letKeyboardScroll)
            .build()
            .render(page);
    return new ManualPage(survey.title, survey.sections, html);
  }

  private static void letKeyboardScroll(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof TableBlock || tag.equals("pre")) {
      attributes.put("tabindex", "0");
    }
  }

  /** Collects the headings and redirects the links. */
  private static final class Survey extends AbstractVisitor {
    private final IdGenerator anchors = IdGenerator.builder().build();
    private final List<Map.Entry<String, String>> sections = new ArrayList<>();
    private String title = "";

    @Override
    public void visit(Heading heading) {
      String words =
          TextContentRenderer.builder().build().render(heading).replace("\"", "").strip();
      String anchor = anchors.generateId(words);
      if (heading.getLevel() == 1) {
        title = words;
      } else if (heading.getLevel() == 2) {
        sections.add(Map.entry(anchor, words));
      }
      visitChildren(heading);
    }

    @Override
    public void visit(Image image) {
      image.setDestination("/help/" + image.getDestination());
    }

    @Override
    public void visit(Link link) {
      visitChildren(link);
      Matcher page = PAGE.matcher(link.getDestination());
      if (page.matches()) {
        link.setDestination(page.replaceFirst("/help/$1$2"));
      } else if (!link.getDestination().matches("(#|https?:).*")) {
        // A file of the source tree, which the jar does not carry: its words stay.
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        link.unlink();
      }
    }
  }
}
