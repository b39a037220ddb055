package kcor.report.chart;

import java.util.List;

/** The least and the greatest value that an axis has to show. */
final class Extent {
  private final Axis axis;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  Extent(Axis axis) {
    this.axis = axis;
    axis.included().forEach(this::reach);
  }

  static Extent across(Axis axis, List<Layer> layers) {
    Extent extent = new Extent(axis);
    for (Layer layer : layers) {
      if (layer instanceof Layer.VerticalRule rule) {
        extent.add(rule.x());
      }
      for (Points points : pointsOf(layer)) {
        for (int i = 0; i < points.size(); i++) {
          extent.add(points.x(i));
        }
      }
    }
    return extent;
  }

  static Extent upwards(Axis axis, List<Layer> layers) {
    Extent extent = new Extent(axis);
    for (Layer layer : layers) {
      if (layer instanceof Layer.HorizontalRule rule) {
        extent.add(rule.y());
      }
      for (Points points : pointsOf(layer)) {
        for (int i = 0; i < points.size(); i++) {
          extent.add(points.y(i));
        }
      }
    }
    return extent;
  }

  private static List<Points> pointsOf(Layer layer) {
    if (layer instanceof Layer.Band band) {
      return List.of(band.lower(), band.upper());
    }
    return layer instanceof Layer.Trace trace ? List.of(trace.points()) : List.of();
  }

  void add(double value) {
    if (!axis.fixed()) {
      reach(value);
    }
  }

  private void reach(double value) {
    if (Double.isFinite(value) && (value > 0 || axis.scale() != Axis.Scale.LOG)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }

  /** A ruler with a little room around the values, unless the range is fixed or starts at 0. */
  Ruler ruler() {
    boolean log = axis.scale() == Axis.Scale.LOG;
    if (least > greatest) {
      return new Ruler(axis.scale(), log ? 0.5 : 0, log ? 2 : 1);
    }
    double from = bounded(log ? Math.log(least) : least);
    double to = bounded(log ? Math.log(greatest) : greatest);
    double room = axis.fixed() ? 0 : room(to - from);
    if (to - from <= 1e-9 * Math.max(Math.abs(to), log ? 1 : 1e-200)) {
      room = roomAroundOneValue(to);
    }
    return log
        ? new Ruler(axis.scale(), Math.exp(from - room), Math.exp(to + room))
        : new Ruler(axis.scale(), from == 0 ? 0 : from - room, to + room);
  }

  private double room(double width) {
    return width * (axis.scale() == Axis.Scale.CALENDAR ? 0.01 : 0.04);
  }

  private double roomAroundOneValue(double value) {
    return switch (axis.scale()) {
      case LOG -> Math.log(1.25);
      case CALENDAR -> Math.max(2, Math.abs(value) / 1e4);
      case LINEAR, PERCENT -> Math.abs(value) < 1e-200 ? 1 : Math.abs(value) / 10;
    };
  }

  /** Keeps the range, with the room around it, clear of overflow. */
  private double bounded(double value) {
    double bound = axis.scale() == Axis.Scale.LOG ? 600 : 1e300;
    return Math.max(-bound, Math.min(bound, value));
  }
}
