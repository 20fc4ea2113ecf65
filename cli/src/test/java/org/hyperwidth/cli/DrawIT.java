package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class DrawIT extends EndToEnd {
  private static final String HOSTILE =
      "</script><img src=x onerror=document.title=1>{{tree}}&amp;";

  /**
   * Loads a page in Chromium, runs a script after it, and returns what the script leaves in out.
   */
  private String inBrowser(String page, String script) throws Exception {
    assumeTrue(cli.shell("command -v chromium").code() == 0, "needs Chromium");
    String harness =
        """
        <script>
        const pick = selector => document.querySelector(selector).dispatchEvent(new MouseEvent('click', {bubbles: true}));
        const lit = selector => [...document.querySelectorAll(selector + '.lit')].map(e => e.dataset.label ?? e.querySelector('title').textContent).sort();
        const out = [];
        SCRIPT
        document.body.textContent = 'RESULT ' + out.join(' | ');
        </script>
        """;
    cli.write("test.html", cli.read(page) + harness.replace("SCRIPT", script));
    String dom =
        cli.shell(
                "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
                    + " $([ \"$(id -u)\" = 0 ] && echo --no-sandbox) --user-data-dir=\"$PWD/profile\" --dump-dom \"file://$PWD/test.html\"")
            .out();
    Matcher result = Pattern.compile("RESULT (.*)</body>").matcher(dom.replace("\n", ""));
    assertTrue(result.find(), dom);
    return result.group(1);
  }

  @Test
  void pickingABagOrAVertexLightsUpWhatBelongsToIt() throws Exception {
    cli.write(
        "w.ghtd", "s ghtd 2 2 4 4\nb 1 1 2 3\nb 2 1 3 4\n1 2\nw 1 1 1\nw 1 2 1\nw 2 3 1\nw 2 4 1");
    cli.run("draw", Launcher.example("square.hg"), "w.ghtd", "-o", "p.html").exits(0);
    assertFalse(cli.read("p.html").contains("://"));
    assertEquals(
        "a,c,d | T,U | 1,2 | 1",
        inBrowser(
            "p.html",
            """
            pick('[data-bag="1"] rect'); out.push(lit('.vertex'), lit('.edge'));
            pick('.vertex[data-vertex="0"]'); out.push(lit('.bag'));
            pick('.member[data-vertex="1"]'); out.push(lit('.bag'));
            """));
  }

  @Test
  void violationsAreMarked() throws Exception {
    cli.write("w.ghtd", "s ghtd 2 1 3 3\nb 1 1 2\nb 2 2 3\n1 2\nw 1 1 1\nw 2 1 1");
    cli.run("draw", TRIANGLE, "w.ghtd", "-o", "p.html").exits(1);
    assertEquals(
        "3 | T",
        inBrowser(
            "p.html",
            "out.push(document.querySelectorAll('.faulty').length); pick('.violation'); out.push(lit('.edge'));"));
  }

  @Test
  void twoHundredBagsKeepTheirTextInsideBoxesThatDoNotOverlap() throws Exception {
    cli.write(
        "ring.hg",
        IntStream.range(0, 202)
            .mapToObj(i -> "e%d(node%d,node%d)".formatted(i, i, (i + 1) % 202))
            .collect(Collectors.joining(",", "", ".")));
    cli.run("draw", "ring.hg", "-w", "tw", "-o", "p.html").exits(0);
    assertEquals(
        "200 | true | true",
        inBrowser(
            "p.html",
            """
            const boxes = [...document.querySelectorAll('.bag')].map(bag => [bag.getBoundingClientRect(), bag.firstChild.getBoundingClientRect()]);
            out.push(boxes.length, boxes.every(([all, frame]) => all.width <= frame.width + 1 && frame.height > 35));
            out.push(boxes.every(([box], i) => i === 0 || box.top >= boxes[i - 1][0].bottom));
            """));
  }

  @Test
  void namesStayText() throws Exception {
    cli.write("x.hg", "\"%s\"(\"%<s\", \"q\\\"\u0001\").".formatted(HOSTILE));
    cli.run("draw", "x.hg", "-o", "p.svg").exits(0);
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(cli.folder.resolve("p.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains(HOSTILE), text);
    cli.run("draw", "x.hg")
        .exits(0)
        .prints("graph decomposition {")
        .prints("q\\\"")
        .prints("&amp;amp;");
    cli.run("draw", "x.hg", "-o", "p.html").exits(0);
    assertEquals(
        "0 | x.hg",
        inBrowser(
            "p.html", "pick('.bag rect'); out.push(document.images.length, document.title);"));
  }
}
