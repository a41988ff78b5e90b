package flatopia.view;

import static flatopia.Flatopia.lake;
import static flatopia.Flatopia.river;
import static flatopia.testing.Chromium.press;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Town;
import flatopia.testing.Chromium;
import flatopia.testing.Maps;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Draws on the pad, then compiles and runs the cell that it gives. */
class SketchPadIT {
  @RegisterExtension final Chromium chromium = new Chromium();
  @TempDir Path folder;

  private Page page;

  /** The empty pad has (14, 9) in its middle, and 30 units across. */
  private void moveTo(double x, double y) {
    BoundingBox box = page.locator(".board").boundingBox();
    double unit = Math.min(box.width / 750, box.height / 510) * 25;
    page.mouse()
        .move(box.x + box.width / 2 + (x - 14) * unit, box.y + box.height / 2 - (y - 9) * unit);
  }

  private void use(String tool, double... xy) {
    page.locator("[data-do=" + tool + "]").click();
    for (int i = 0; i < xy.length; i += 2) {
      moveTo(xy[i], xy[i + 1]);
      page.mouse().down();
      page.mouse().up();
    }
  }

  private Network paste() throws IOException, ReflectiveOperationException {
    use("copy");
    page.getByText("Copied.").waitFor();
    String cell = (String) page.evaluate("navigator.clipboard.readText()");
    String source =
        "import static flatopia.Flatopia.*; import flatopia.network.*; import java.util.*;"
            + "public class Cell { public static Network run() {"
            + cell.replaceFirst("map$", "return map;")
            + "}}";
    Path file = Files.writeString(folder.resolve("Cell.java"), source);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, file.toString()))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return (Network) loader.loadClass("Cell").getMethod("run").invoke(null);
    }
  }

  @Test
  void theMouseDrawsEveryConstraint() throws Exception {
    page = chromium.open(SketchPad.empty());
    use("town", 3, 3, 20, 15, 9, 3, 9, 12, 3, 12);
    moveTo(9, 12);
    page.mouse().down();
    moveTo(10, 13);
    page.mouse().up();
    use("built", 3, 3, 9, 3, 20, 15, 9, 3);
    use("required", 3, 3, 3, 12);
    use("forbidden", 9, 3, 10, 13);
    use("river", 15, 2, 16, 8, 16, 8);
    use("lake", 20, 3, 24, 3, 22, 7, 20, 3);
    use("erase", 20, 15, 6, 3);
    use("undo");
    page.locator("[name=maxLength]").fill("12.5");
    page.locator("[name=networks]").fill("two");
    assertThat(page.locator(".advice").textContent()).contains("left out");
    page.locator("[name=networks]").fill("2");
    page.locator("[name=maxDegree]").fill("3");

    assertThat(paste())
        .isEqualTo(
            Maps.plane(3, 3, 9, 3, 10, 13, 3, 12)
                .withBuilt(1, 2)
                .withRequired(1, 4)
                .withForbidden(2, 3)
                .withBarrier(river(15, 2, 16, 8))
                .withBarrier(lake(20, 3, 24, 3, 22, 7))
                .withMaxLength(12.5)
                .withNetworks(2)
                .withMaxDegree(3));
  }

  @Test
  void theKeyboardDrawsToo() throws Exception {
    page = chromium.open(SketchPad.empty());
    press(page, "Enter ArrowRight ArrowRight Enter ArrowUp ArrowUp Enter Delete");
    press(page, "ArrowDown ArrowDown Enter ArrowRight Enter"); // picks town 2 up and moves it
    press(page, "2 Enter ArrowLeft ArrowLeft ArrowLeft Enter");
    assertThat(paste()).isEqualTo(Maps.plane(14, 9, 17, 9).withBuilt(2, 1));
  }

  @Test
  void aNetworkComesBackAsItWentIn() throws Exception {
    var towns = List.of(new Town(1, "</script><b>&\"\\", 0.25, 1), new Town(2, "B", 3e9, -7));
    Network named =
        Network.of(towns, Metric.PLANE)
            .withBuilt(1, 2)
            .withBarrier(river(1, 2, 3, 4).named("the Ouse"));
    for (Network network : List.of(named, Maps.grid(5).withForbidden(Maps.grid(5).roads()))) {
      page = chromium.open(SketchPad.of(network));
      assertThat(paste()).isEqualTo(network);
    }
  }
}
