package flatopia.view;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * An XY plot that keeps both axes at one scale, whatever size it is drawn at. Series 0 of its
 * renderer styles the towns, and series 1, 2, … the scene's layers.
 */
@SuppressWarnings("serial") // Never serialised.
final class MapPlot extends XYPlot {
  private final Scene scene;
  private final boolean withTowns;

  MapPlot(Scene scene, boolean withAxes, boolean withTowns) {
    this.scene = scene;
    this.withTowns = withTowns;
    var towns = new DefaultXYDataset();
    towns.addSeries("towns", new double[][] {scene.geography.x, scene.geography.y});
    setDataset(towns);
    var renderer = new XYLineAndShapeRenderer();
    renderer.setSeriesPaint(0, Palette.TEXT);
    for (int i = 0; i < scene.layers().size(); i++) {
      renderer.setSeriesPaint(i + 1, scene.layers().get(i).colour());
      renderer.setSeriesStroke(i + 1, scene.layers().get(i).ink().stroke());
    }
    setRenderer(renderer);
    boolean ruled = withAxes && scene.geography.hasCoordinates();
    setDomainAxis(axis(ruled));
    setRangeAxis(axis(ruled));
    Style.plot(this);
    setDomainGridlinesVisible(ruled);
    setRangeGridlinesVisible(ruled);
    setInsets(RectangleInsets.ZERO_INSETS);
    if (ruled) { // Measured now: the axis would go by its range, which waits for the data area.
      var space = new AxisSpace();
      space.setLeft(widestTick(scene.geography.bounds.getCenterY()) + 8);
      setFixedRangeAxisSpace(space);
    }
  }

  /** About the most pixels that a tick label takes, on an axis with this middle. */
  private double widestTick(double middle) {
    Rectangle2D bounds = scene.geography.bounds;
    double extent = Math.max(bounds.getWidth(), bounds.getHeight());
    double unit = extent == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(extent / 8)));
    unit = scene.geography.towns.whole() ? Math.max(1, unit) : unit;
    double farthest = (10 * Math.floor((Math.abs(middle) + extent) / unit / 10) + 9) * unit;
    return Palette.width(Style.number(-farthest), Palette.plain(12));
  }

  private static NumberAxis axis(boolean visible) {
    var axis = new NumberAxis();
    axis.setAutoRange(false);
    Style.axis(axis);
    axis.setNumberFormatOverride(Style.NUMBERS);
    axis.setTickLabelFont(Palette.plain(12));
    axis.setAxisLineVisible(false);
    axis.setVisible(visible);
    return axis;
  }

  /** The first call that learns the size of the data area, and it comes before the axes draw. */
  @Override
  public void drawBackground(Graphics2D g, Rectangle2D area) {
    double scale = new Placement(scene.geography, area).scale;
    Rectangle2D bounds = scene.geography.bounds;
    double gap = 24 + widestTick(bounds.getCenterX());
    double unit = NumberAxis.createStandardTickUnits().getCeilingTickUnit(gap / scale).getSize();
    if (scene.geography.towns.whole()) {
      unit = Math.max(1, unit);
    }
    fit(getDomainAxis(), bounds.getCenterX(), area.getWidth() / scale, unit);
    fit(getRangeAxis(), bounds.getCenterY(), area.getHeight() / scale, unit);
    super.drawBackground(g, area);
  }

  private static void fit(ValueAxis axis, double middle, double length, double unit) {
    double half = Math.max(length / 2, 4 * Math.ulp(middle));
    axis.setRange(new Range(middle - half, middle + half), true, false);
    if (axis instanceof NumberAxis numbers) {
      numbers.setTickUnit(new NumberTickUnit(unit), false, true);
    }
  }

  @Override
  public boolean render(
      Graphics2D g, Rectangle2D area, int index, PlotRenderingInfo info, CrosshairState cross) {
    if (index > 0) {
      return super.render(g, area, index, info, cross);
    }
    var place = new Placement(scene.geography, area);
    var painter = new MapPainter(g, scene, place);
    List<Layer> layers = scene.layers();
    painter.ground();
    if (place.isBlurred()) {
      painter.shade();
    }
    for (int i = 0; i < layers.size(); i++) {
      painter.halos(layers.get(i), getRenderer().getItemPaint(i + 1, 0));
    }
    for (int i = 0; i < layers.size(); i++) {
      painter.roads(
          layers.get(i),
          getRenderer().getItemPaint(i + 1, 0),
          getRenderer().getItemStroke(i + 1, 0));
    }
    if (place.isBlurred()) { // The roads have buried them.
      layers.stream().filter(Layer::isFocus).forEach(layer -> painter.halos(layer, layer.colour()));
    }
    var lettering = new Lettering(scene, place);
    if (withTowns) {
      if (!place.isBlurred()) {
        painter.towns(getRenderer().getItemPaint(0, 0));
      }
      painter.labels(lettering);
    } else {
      lettering.barriers.forEach(label -> label.draw(g, Palette.WATER_TEXT));
    }
    return true;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // Only to put a merged legend in the order of the inks.
  public LegendItemCollection getLegendItems() {
    var items = new LegendItemCollection();
    for (int i = 0; i < scene.layers().size(); i++) {
      Layer layer = scene.layers().get(i);
      if (layer.legend().isEmpty()) {
        continue;
      }
      var item = new LegendItem(layer.legend(), getRenderer().getItemPaint(i + 1, 0));
      item.setShape(new Ellipse2D.Double(-8, -8, 16, 16));
      item.setShapeVisible(!layer.towns().isEmpty());
      item.setLine(Style.SAMPLE);
      item.setSeriesIndex(layer.ink().ordinal());
      item.setLineVisible(layer.towns().isEmpty());
      item.setLinePaint(item.getFillPaint());
      if (layer.ink().stands()) {
        item.setFillPaint(Palette.tint(layer.colour(), 0.45));
      }
      item.setLineStroke(
          layer.ink() == Ink.CONTEXT ? Palette.stroke(10) : getRenderer().getItemStroke(i + 1, 0));
      items.add(item);
    }
    return items;
  }
}
