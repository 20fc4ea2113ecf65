package org.hyperwidth.plugins.ortools;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A JDK for Windows brings its own C++ runtime, which OR-Tools then gets in place of the system's.
 * One that is too old kills the JVM in the first solve (google/or-tools issue 4690).
 */
final class WindowsRuntime {
  // Code built by Visual Studio 2022 17.10 or later needs runtime 14.40 for its mutexes.
  private static final int LEAST_VERSION = (14 << 16) | 40;
  // Starts the fixed part of a version resource. The file's version follows eight bytes later.
  private static final int VERSION_SIGNATURE = 0xFEEF04BD;
  private static final int VERSION_OFFSET = 8;

  private WindowsRuntime() {}

  static boolean applies() {
    return System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");
  }

  /** Throws if the runtime in a JDK's folder of programs is too old. */
  static void check(Path folder) throws IOException {
    Path library = folder.resolve("msvcp140.dll");
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.exists(library) ? Files.readAllBytes(library) : new byte[0])
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + VERSION_OFFSET + Integer.BYTES <= bytes.limit(); at += Integer.BYTES) {
      int version = bytes.getInt(at + VERSION_OFFSET);
      if (bytes.getInt(at) == VERSION_SIGNATURE
          && version >>> 16 == LEAST_VERSION >>> 16
          && version < LEAST_VERSION) {
        throw new IOException(
            library
                + " has version 14."
                + (version & 0xFFFF)
                + ", and 14.40 is needed; use a newer JDK");
      }
    }
  }
}
