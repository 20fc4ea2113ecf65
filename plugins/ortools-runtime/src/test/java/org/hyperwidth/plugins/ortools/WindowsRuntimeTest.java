package org.hyperwidth.plugins.ortools;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsRuntimeTest {
  private static void writeRuntime(Path folder, int minor) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(64)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(20, 0xFEEF04BD)
            .putInt(24, 0x10000)
            .putInt(28, (14 << 16) | minor);
    Files.write(folder.resolve("msvcp140.dll"), bytes.array());
  }

  @Test
  void refusesOnlyARuntimeThatIsTooOld(@TempDir Path folder) throws IOException {
    WindowsRuntime.check(folder);
    writeRuntime(folder, 40);
    WindowsRuntime.check(folder);
    writeRuntime(folder, 36);
    assertTrue(
        assertThrows(IOException.class, () -> WindowsRuntime.check(folder))
            .getMessage()
            .contains("14.36"));
  }
}
