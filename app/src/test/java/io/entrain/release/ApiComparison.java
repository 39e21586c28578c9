package io.entrain.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;

/** Compares the public classes of two builds. */
final class ApiComparison {
  private ApiComparison() {}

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
}
