package org.hyperwidth.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Turns bytes into text. */
final class Decoder {
  private Decoder() {}

  static Source decode(String name, InputStream in) throws IOException {
    return new Source(name, new String(in.readAllBytes(), UTF_8));
  }
}
