package flatopia.testing;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Small notebooks for tests. */
public final class Notebooks {
  private Notebooks() {}

  /** Writes a notebook of these code cells, with no outputs, for the kit's kernel. */
  public static Path write(Path file, String... cells) throws IOException {
    var json = new StringJoiner(",\n");
    for (int i = 0; i < cells.length; i++) {
      json.add(
          """
          {"cell_type": "code", "id": "cell-%s", "metadata": {}, "execution_count": null,
           "outputs": [], "source": "%s"}"""
              .formatted(i, new String(JsonStringEncoder.getInstance().quoteAsString(cells[i]))));
    }
    return Files.writeString(
        file,
        """
        {"nbformat": 4, "nbformat_minor": 5, "cells": [%s], "metadata":
         {"kernelspec": {"name": "flatopia", "display_name": "Java (Flatopia)", "language": "java"}}}
        """
            .formatted(json));
  }
}
