package org.hyperwidth.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a launcher in a folder of its own. */
abstract class EndToEnd {
  static final String TRIANGLE = Launcher.example("triangle.hg");
  static final String SHOP = Launcher.example("shop.hg");

  Launcher cli;

  @BeforeEach
  void createLauncher(@TempDir Path folder) {
    cli = new Launcher(folder);
  }
}
