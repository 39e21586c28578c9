package io.entrain.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;

/** The kinds of file that are read though they are not text, by their first bytes. */
public enum Container {
  ZIP("a zip archive or an Excel workbook"),
  NPY("a NumPy array"),
  MATLAB_5("a MATLAB file"),
  MATLAB_7_3("a MATLAB file");

  private final String description;

  Container(String description) {
    this.description = description;
  }

  static Optional<Container> of(byte[] head) {
    String start = new String(head, ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return Optional.of(ZIP);
    }
    if (start.startsWith("\u0093NUMPY")) {
      return Optional.of(NPY);
    }
    if (start.startsWith("\u0089HDF", 512) || start.startsWith("MATLAB 7.3 MAT")) {
      return start.startsWith("MATLAB") ? Optional.of(MATLAB_7_3) : Optional.empty();
    }
    boolean versioned = start.startsWith("\0\1IM", 124) || start.startsWith("\1\0MI", 124);
    return versioned || start.startsWith("MATLAB 5.0 MAT")
        ? Optional.of(MATLAB_5)
        : Optional.empty();
  }

  String description() {
    return description;
  }
}
