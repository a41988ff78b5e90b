package flatopia.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() {
    Path file = folder.resolve("plan.txt");
    WholeFile.write(file, "old");
    WholeFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> WholeFile.write(file, failing))
        .hasMessageEndingWith("plan.txt: disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.txt");
  }

  @Test
  void aMissingFolderIsNamedAsTheCause() {
    assertThatThrownBy(() -> WholeFile.write(folder.resolve("no/plan.txt"), ""))
        .hasMessageEndingWith("its folder does not exist");
  }
}
