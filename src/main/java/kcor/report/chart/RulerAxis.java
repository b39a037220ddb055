package kcor.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/**
 * A ruler as a JFreeChart axis, with grid lines at the ticks. JFreeChart's own axes label by the
 * machine's locale and time zone, and cannot align small multiples.
 */
final class RulerAxis extends ValueAxis {
  private static final long serialVersionUID = 1L;

  private final transient Ruler ruler;
  private final transient List<Tick> ticks;

  RulerAxis(Ruler ruler, List<Tick> ticks) {
    super(null, null);
    this.ruler = ruler;
    this.ticks = ticks;
    setRange(Math.min(ruler.from(), ruler.to()), Math.max(ruler.from(), ruler.to()));
    setVisible(false);
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getMinX() + ruler.share(value) * area.getWidth()
        : area.getMaxY() - ruler.share(value) * area.getHeight();
  }

  @Override
  public double java2DToValue(double place, Rectangle2D area, RectangleEdge edge) {
    return ruler.valueAt(
        RectangleEdge.isTopOrBottom(edge)
            ? (place - area.getMinX()) / area.getWidth()
            : (area.getMaxY() - place) / area.getHeight());
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    List<NumberTick> gridLines = new ArrayList<>();
    for (Tick tick : ticks) {
      gridLines.add(new NumberTick(tick.value(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0));
    }
    return gridLines;
  }

  @Override
  public AxisState draw(
      Graphics2D graphics,
      double cursor,
      Rectangle2D plotArea,
      Rectangle2D dataArea,
      RectangleEdge edge,
      @Nullable PlotRenderingInfo info) {
    AxisState state = new AxisState(cursor);
    state.setTicks(refreshTicks(graphics, state, dataArea, edge));
    return state;
  }

  @Override
  protected void autoAdjustRange() {
    // The ruler's range is settled.
  }

  @Override
  public void configure() {
    // The ruler's range is settled.
  }
}
