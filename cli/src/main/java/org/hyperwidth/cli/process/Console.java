package org.hyperwidth.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.HexFormat;
import org.hyperwidth.internal.io.Output;

/** The two output streams, always in UTF-8, and the live line on a terminal. */
public final class Console {
  public static final PrintWriter ERR =
      new PrintWriter(
          new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
  static final Writer OUT =
      new BufferedWriter(
          new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);

  // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
  private static final boolean TERMINAL = Boolean.getBoolean("hyperwidth.terminal");
  private static volatile boolean readerLeft;
  private static String liveLine = "";

  private Console() {}

  public static void print(Output.Content content) {
    live("");
    try {
      content.writeTo(OUT);
      OUT.flush();
    } catch (IOException e) {
      // A reader such as "head" has seen enough. That changes no exit code.
      readerLeft = isBrokenPipe(e);
      if (!readerLeft) {
        throw new BrokenOutput(Output.describe(e));
      }
    }
  }

  /**
   * The message is in the user's language, so it is compared with that of a pipe broken on purpose.
   */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return Output.describe(failure).contains("pipe");
    } catch (IOException broken) {
      return Output.describe(broken).equals(Output.describe(failure))
          || Output.describe(failure).contains("pipe");
    }
  }

  public static boolean readerLeft() {
    return readerLeft;
  }

  public static void tell(String message) {
    live("");
    ERR.println(plain(message));
  }

  /** Replaces the live line; the empty text removes it. */
  public static synchronized void live(String line) {
    if (TERMINAL && !line.equals(liveLine)) {
      ERR.print("\r\033[K" + line);
      ERR.flush();
      liveLine = line;
    }
  }

  /** Keeps control characters in users' names from reaching the terminal as commands. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        plain.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
