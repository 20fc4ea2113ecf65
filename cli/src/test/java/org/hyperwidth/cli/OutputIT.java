package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No way of naming an output loses what is there. */
class OutputIT extends EndToEnd {
  @BeforeEach
  void writeInput() throws IOException {
    cli.write("t.hg", BatchIT.TRIANGLE_TEXT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/dev/stdout >> log", "/dev/fd/3 3>> log", "/dev/stderr 2>> log", "log >> log"})
  void anOpenDescriptorIsAddedTo(String output) throws Exception {
    cli.write("log", "earlier\n");
    cli.shell("\"$0\" solve t.hg --to td -o " + output).exits(0);
    assertTrue(cli.read("log").startsWith("earlier\ns td 1 3 3\nb 1 1 2 3\n"), cli.read("log"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve t.hg --to td -o t.hg",
        "solve - --to td -o link < t.hg",
        "convert link --to gr -o t.hg",
        "draw t.hg --to svg -o ./t.hg"
      })
  void anInputIsNeverTheOutput(String command) throws Exception {
    cli.shell("ln -s t.hg link && \"$0\" " + command).exits(2).says("it is an input");
    assertEquals(BatchIT.TRIANGLE_TEXT, cli.read("t.hg"));
  }

  @Test
  void aReadOnlyFileStays() throws Exception {
    cli.write("kept.td", "kept");
    cli.shell("chmod a-w kept.td && \"$0\" solve t.hg -o kept.td").exits(2).says("it is read-only");
    assertEquals("kept", cli.read("kept.td"));
  }
}
