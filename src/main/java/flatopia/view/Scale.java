package flatopia.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** One axis of a line chart. */
record Scale(String name, boolean logarithmic) {
  private static final int MOST_TICKS = 8;

  /** Whether the value has a place on this axis. */
  boolean holds(double value) {
    return Math.abs(value) < 1e300 && (!logarithmic || value > 1e-300);
  }

  /** An axis for these values. Unless it is tight, a linear one starts at zero. */
  ValueAxis axis(List<Double> all, boolean tight) {
    List<Double> values = all.stream().filter(this::holds).toList();
    ValueAxis axis = logarithmic ? powers(values) : linear(values, tight);
    Style.axis(axis);
    axis.setTickLabelInsets(new RectangleInsets(8, 8, 8, 8)); // keeps the grid sparse
    return axis;
  }

  private ValueAxis linear(List<Double> values, boolean tight) {
    var axis = new NumberAxis(name);
    axis.setNumberFormatOverride(Style.NUMBERS);
    axis.setAutoRangeIncludesZero(!tight);
    if (values.stream().allMatch(value -> value == Math.rint(value))) {
      axis.setStandardTickUnits(new NumberTickUnitSource(true));
      axis.setAutoRangeMinimumSize(1);
    }
    return axis;
  }

  private ValueAxis powers(List<Double> values) {
    DoubleSummaryStatistics range = values.stream().mapToDouble(Math::log10).summaryStatistics();
    double low = values.isEmpty() ? 0 : range.getMin();
    double high = values.isEmpty() ? 1 : range.getMax();
    double unit = Math.max(1, Math.ceil((high - low) / MOST_TICKS));
    double margin = 0.04 * Math.max(1, high - low);
    if (high - low < 2) { // Too few powers of ten would be in sight to read it by.
      low = Math.floor(low);
      high = Math.ceil(high);
    }
    var axis = new LogAxis(name);
    axis.setSmallestValue(Double.MIN_NORMAL);
    axis.setNumberFormatOverride(Style.NUMBERS);
    axis.setTickUnit(new NumberTickUnit(unit));
    axis.setRange(Math.pow(10, low - margin), Math.pow(10, Math.min(305, high + margin)));
    return axis;
  }
}
