package io.entrain.internal.cli.frame;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under the headings of the classes that declare them. */
public final class OptionSections implements CommandLine.IHelpSectionRenderer {
  private static final String OWN = "Options";

  @Override
  public String render(Help help) {
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
    for (OptionSpec option : help.commandSpec().options()) {
      Heading heading =
          option.userObject() instanceof Member field
              ? field.getDeclaringClass().getAnnotation(Heading.class)
              : null;
      sections
          .computeIfAbsent(heading == null ? OWN : heading.value(), unused -> new ArrayList<>())
          .add(option);
    }
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (heading, options) ->
            text.append(help.createHeading("%n%s:%n", heading))
                .append(
                    help.optionListExcludingGroups(
                        options, help.createDefaultLayout(), null, help.parameterLabelRenderer())));
    return text.toString();
  }
}
