package kcor.report.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      String stem = TABLES + ExportedFile.stem(entry, table.id());
      exhibits.add(new Exhibit(entry.label(), table.title(), List.of(stem + ".csv")));
    }
    for (Figure figure : outline.all(Figure.class)) {
      Outline.Entry entry = outline.entry(figure);
      String stem = FIGURES + ExportedFile.stem(entry, figure.id());
      exhibits.add(
          new Exhibit(entry.label(), figure.title(), List.of(stem + ".svg", stem + ".png")));
    }
    return exhibits;
  }

  /** By relative path, such as tables/table-03-fits.csv, in reading order. */
  public static Map<String, byte[]> files(Document document) {
    Outline outline = new Outline(document);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Table table : outline.all(Table.class)) {
      put(files, TABLES, ExportedFile.csv(table, outline));
    }
    for (Figure figure : outline.all(Figure.class)) {
      put(files, FIGURES, ExportedFile.svg(figure, outline));
      put(files, FIGURES, ExportedFile.png(figure, outline));
    }
    return files;
  }

  private static void put(Map<String, byte[]> files, String folder, ExportedFile file) {
    files.put(folder + file.name(), file.bytes());
  }
}
