package org.hyperwidth.cli.draw;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyperwidth.Obstruction;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;

/** One HTML page with everything in it. Its script sees numbers only; names stay in text nodes. */
final class Page {
  private static final int LISTED_VIOLATIONS = 500;

  private Page() {}

  static String render(Picture picture) {
    Map<String, String> parts =
        Map.of(
            "title",
            Markup.escape(picture.title()),
            "summary",
            Markup.escape(picture.summary()),
            "style",
            Markup.resource("tree.css") + Markup.resource("page.css"),
            "violations",
            picture.violations().stream()
                .limit(LISTED_VIOLATIONS)
                .map(Page::item)
                .collect(Collectors.joining()),
            "obstruction",
            picture.obstruction().map(part -> item(picture, part)).orElse(""),
            "hypergraph",
            HypergraphSvg.element(picture),
            "tree",
            new TreeSvg(picture).element(),
            "script",
            Markup.resource("page.js"));
    // One pass, so that a name which looks like a placeholder stays a name.
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(Markup.resource("page.html"))
        .replaceAll(match -> Matcher.quoteReplacement(requireNonNull(parts.get(match.group(1)))));
  }

  private static String item(Picture picture, Obstruction obstruction) {
    List<String> lines = picture.blame();
    return "<li class='blame' tabindex='0' data-vertices='%s' data-edges='%s'>%s</li>"
        .formatted(
            Markup.numbers(obstruction.vertices().stream().flatMapToInt(VertexSet::stream)),
            Markup.numbers(
                obstruction.edges().stream()
                    .flatMap(edge -> edge.origins().stream())
                    .mapToInt(edge -> edge)),
            Markup.escape(lines.get(0) + ": " + String.join("; ", lines.subList(1, lines.size()))));
  }

  private static String item(Violation violation) {
    return "<li class='violation' tabindex='0' data-bags='%s' data-vertices='%s' data-edges='%s'>%s</li>"
        .formatted(
            Markup.numbers(violation.bags().stream().mapToInt(bag -> bag)),
            Markup.numbers(violation.vertices().stream()),
            Markup.numbers(violation.edges().stream().mapToInt(edge -> edge)),
            Markup.escape(violation.message()));
  }
}
