package io.entrain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs plug-in jars for tests. */
public final class Plugins {
  private Plugins() {}

  /** Writes a jar that names a Guice module and holds the given entries. */
  public static Path jar(Path file, String module, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/com.google.inject.Module"));
      jar.write(module.getBytes(UTF_8));
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }
}
