package io.entrain.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.CtClass;
import javassist.Modifier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Compares the public classes of two builds. Which module holds a class does not matter. */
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

  /** Returns what would stop a program from linking or compiling. */
  static List<String> breaks(Path released, Path current) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(released.toFile(), "released"),
                new JApiCmpArchive(current.toFile(), "current"))) {
      if (type.getChangeStatus() == JApiChangeStatus.NEW) {
        continue;
      }
      String name = type.getFullyQualifiedName();
      add(name, type, breaks);
      add(name, type.getSuperclass(), breaks);
      type.getInterfaces().forEach(parent -> add(name, parent, breaks));
      type.getConstructors().forEach(constructor -> add(name + ".<init>", constructor, breaks));
      type.getMethods().forEach(method -> add(name + "." + method.getName(), method, breaks));
      type.getFields().forEach(field -> add(name + "." + field.getName(), field, breaks));
      if (type.getOldClass().isPresent()
          && type.getNewClass().isPresent()
          && !shape(type.getOldClass().get()).equals(shape(type.getNewClass().get()))) {
        breaks.add(name + ": other constants or components");
      }
    }
    return breaks;
  }

  // japicmp lets these grow, but that breaks exhaustive switches and record patterns.
  private static List<String> shape(CtClass type) {
    boolean record = type.getClassFile2().getSuperclass().equals("java.lang.Record");
    return Stream.of(type.getDeclaredFields())
        .filter(
            field ->
                record
                    ? !Modifier.isStatic(field.getModifiers())
                    : Modifier.isEnum(field.getModifiers()))
        .map(field -> field.getName() + field.getSignature())
        .toList();
  }

  private static void add(String name, JApiCompatibility part, List<String> breaks) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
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
