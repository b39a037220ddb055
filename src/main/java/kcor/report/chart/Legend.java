package kcor.report.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.report.chart.Mark.Anchor;

/** The key above a chart. Layers with one label share an entry, such as a line and its band. */
final class Legend {
  static final double SWATCH_WIDTH = 18;

  private static final double GAP = 12;
  private static final double ROW_HEIGHT = 12;

  private final Map<String, List<Layer>> entries = new LinkedHashMap<>();
  private final List<String> rules = new ArrayList<>();
  private final List<String> spans = new ArrayList<>();

  Legend(List<? extends Layer> layers) {
    layers.stream()
        .filter(layer -> layer instanceof Layer.Trace || layer instanceof Layer.Band)
        .sorted(Comparator.comparingInt(Legend::rank))
        .forEach(this::enter);
    for (Layer layer : layers) {
      if (!(layer instanceof Layer.Trace || layer instanceof Layer.Band) && enter(layer)) {
        (layer instanceof Layer.Span ? spans : rules).add(layer.label());
      }
    }
  }

  /** Series go by their styles, whichever panel has them first. Neutral ones and shadows follow. */
  private static int rank(Layer layer) {
    Series series =
        layer instanceof Layer.Band band ? band.series() : ((Layer.Trace) layer).series();
    return layer instanceof Layer.Shadow || series.style() < 0 ? Integer.MAX_VALUE : series.style();
  }

  /** Whether the layer brought something new to its entry. */
  private boolean enter(Layer layer) {
    if (layer.label().isEmpty()) {
      return false;
    }
    List<Layer> entry = entries.computeIfAbsent(layer.label(), label -> new ArrayList<>());
    for (Layer other : entry) {
      if (other.getClass() == layer.getClass()) {
        return false;
      }
    }
    return entry.add(layer);
  }

  Pen rulePen(String label) {
    return Pen.ofRule(rules.indexOf(label));
  }

  Color shade(Layer.Span span) {
    return Pen.shadeOfSpan(spans.indexOf(span.label()));
  }

  /** Draws the entries in rows from the top of the canvas, and gives the level under them. */
  double draw(Canvas canvas, double indent) {
    double left = indent;
    double top = 0;
    for (Map.Entry<String, List<Layer>> entry : entries.entrySet()) {
      double room = Drawing.WIDTH - indent - SWATCH_WIDTH - 4;
      List<String> label = Lettering.BODY.wrap(entry.getKey(), room, 1);
      double width = SWATCH_WIDTH + 4 + Lettering.BODY.widest(label);
      if (left > indent && left + width > Drawing.WIDTH) {
        left = indent;
        top += ROW_HEIGHT;
      }
      double middle = top + ROW_HEIGHT / 2;
      for (Layer layer : entry.getValue()) {
        swatch(canvas, layer, left, middle);
      }
      canvas.text(label, Lettering.BODY, left + SWATCH_WIDTH + 4, middle, Anchor.START);
      left += width + GAP;
    }
    return entries.isEmpty() ? 5 : top + ROW_HEIGHT + 6;
  }

  private void swatch(Canvas canvas, Layer layer, double left, double y) {
    Shape box = new Rectangle2D.Double(left, y - 4, SWATCH_WIDTH, 8);
    double middle = left + SWATCH_WIDTH / 2;
    if (layer instanceof Layer.Band band) {
      canvas.fill(box, Pen.of(band.series()).tint());
    } else if (layer instanceof Layer.Span span) {
      canvas.fill(box, shade(span));
    } else if (layer instanceof Layer.Shadow) {
      canvas.line(left, y, left + SWATCH_WIDTH, y, Pen.NEUTRAL.shadow());
    } else if (layer instanceof Layer.Dots dots) {
      Series series = dots.series();
      canvas.fill(Pen.marker(series, middle, y, LayerPlot.MARKER_RADIUS), Pen.of(series).color());
    } else if (layer instanceof Layer.CensoringMarks marks) {
      canvas.fill(Pen.censoringMark(middle, y), Pen.of(marks.series()).color());
    } else {
      Pen pen = layer instanceof Layer.Trace line ? Pen.of(line.series()) : rulePen(layer.label());
      canvas.line(left, y, left + SWATCH_WIDTH, y, pen);
    }
  }
}
