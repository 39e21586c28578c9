package io.entrain.release;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Gathers the promised classes of a build. Which module holds a class does not matter. */
final class PublicClasses {
  private PublicClasses() {}

  /** Returns the promised class files in these folders and jars, by their paths. */
  static SortedMap<String, byte[]> in(List<Path> places) throws IOException {
    SortedMap<String, byte[]> classes = new TreeMap<>();
    for (Path place : places) {
      if (Files.isDirectory(place)) {
        collect(place, classes);
      } else if (Files.isRegularFile(place)) {
        try (FileSystem jar = FileSystems.newFileSystem(place)) {
          collect(jar.getPath("/"), classes);
        }
      }
    }
    return classes;
  }

  static Path pack(Map<String, byte[]> classes, Path file) throws IOException {
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }

  private static void collect(Path root, Map<String, byte[]> classes) throws IOException {
    if (!Files.isDirectory(root.resolve("io/entrain"))) {
      return;
    }
    try (Stream<Path> files = Files.walk(root.resolve("io/entrain"))) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (name.endsWith(".class")
            && !name.matches(".*(/internal/|/testing/|/release/|Test[.$]|IT[.$]).*")) {
          byte[] bytes = Files.readAllBytes(file);
          if ((new ClassReader(bytes).getAccess() & Opcodes.ACC_PUBLIC) != 0) {
            classes.put(name, bytes);
          }
        }
      }
    }
  }
}
