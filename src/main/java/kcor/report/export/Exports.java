package kcor.report.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kcor.report.document.Document;
import kcor.report.document.Figure;
import kcor.report.document.Outline;
import kcor.report.document.Table;

/** Every table as CSV, and every figure as SVG and as PNG. */
public final class Exports {
  private static final String TABLES = "tables/";
  private static final String FIGURES = "figures/";

  /** A table or figure, such as "Figure 3", and the paths that {@link #files} gives it. */
  public record Exhibit(String label, String title, List<String> names) {}

  private Exports() {}

  /** The tables and then the figures. Nothing is drawn for this. */
  public static List<Exhibit> exhibits(Document document) {
    Outline outline = new Outline(document);
    List<Exhibit> exhibits = new ArrayList<>();
    for (Table table : outline.all(Table.class)) {
      Outline.Entry entry = outline.entry(table);
      String stem = stem(table, outline);
      exhibits.add(new Exhibit(entry.label(), table.title(), List.of(stem + ".csv")));
    }
    for (Figure figure : outline.all(Figure.class)) {
      Outline.Entry entry = outline.entry(figure);
      String stem = stem(figure, outline);
      exhibits.add(
          new Exhibit(entry.label(), figure.title(), List.of(stem + ".svg", stem + ".png")));
    }
    return exhibits;
  }

  /** By relative path, such as tables/table-03-fits.csv, in reading order. */
  public static Map<String, byte[]> files(Document document) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    makers(document).forEach((name, maker) -> files.put(name, maker.get().bytes()));
    return files;
  }

  /** One of the {@link #files}, without drawing the others. Empty for any other name. */
  public static Optional<byte[]> file(Document document, String name) {
    return Optional.ofNullable(makers(document).get(name)).map(maker -> maker.get().bytes());
  }

  private static Map<String, Supplier<ExportedFile>> makers(Document document) {
    Outline outline = new Outline(document);
    Map<String, Supplier<ExportedFile>> makers = new LinkedHashMap<>();
    for (Table table : outline.all(Table.class)) {
      makers.put(stem(table, outline) + ".csv", () -> ExportedFile.csv(table, outline));
    }
    for (Figure figure : outline.all(Figure.class)) {
      makers.put(stem(figure, outline) + ".svg", () -> ExportedFile.svg(figure, outline));
      makers.put(stem(figure, outline) + ".png", () -> ExportedFile.png(figure, outline));
    }
    return makers;
  }

  private static String stem(Table table, Outline outline) {
    return TABLES + ExportedFile.stem(outline.entry(table), table.id());
  }

  private static String stem(Figure figure, Outline outline) {
    return FIGURES + ExportedFile.stem(outline.entry(figure), figure.id());
  }
}
