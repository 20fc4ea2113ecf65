package org.hyperwidth.plugins.ortools;

import com.google.ortools.init.OrToolsVersion;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native half of OR-Tools. Its own loader unpacks 71 MB on every start; this one unpacks
 * once for each version into the user's cache.
 */
public final class Natives {
  private static final List<String> WINDOWS_LOAD_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");
  private static final AtomicBoolean PRELOADING = new AtomicBoolean();

  private Natives() {}

  private static final class Outcome {
    static final @Nullable String FAILURE = tryToLoad();
  }

  /** Starts loading on another thread, so that the search need not wait for it. */
  public static void preload() {
    if (!WindowsRuntime.applies() && !PRELOADING.getAndSet(true)) {
      Thread loader = new Thread(Natives::failure, "hyperwidth-natives");
      loader.setDaemon(true);
      loader.start();
    }
  }

  private static @Nullable String failure() {
    return Outcome.FAILURE;
  }

  /** Tells whether OR-Tools can be used. If not, that is an error only when the user named it. */
  public static boolean available(Context context) {
    // A crash in native code cannot be caught, so where one is known only the user may risk it.
    if (WindowsRuntime.applies() && context.solver() != Solver.ORTOOLS) {
      return false;
    }
    String failure = failure();
    if (failure == null) {
      return true;
    }
    String message = "OR-Tools cannot load here (" + failure + ")";
    if (context.solver() == Solver.ORTOOLS) {
      throw new IllegalStateException(message + "; choose another --solver");
    }
    context.warn(message + "; carrying on in pure Java");
    return false;
  }

  private static @Nullable String tryToLoad() {
    try {
      if (WindowsRuntime.applies()) {
        WindowsRuntime.check(Path.of(System.getProperty("java.home"), "bin"));
      }
      String platform = platform();
      Path folder = unpacked("ortools-" + platform + "/");
      if (platform.startsWith("win32")) {
        WINDOWS_LOAD_ORDER.forEach(name -> load(folder, name));
      }
      load(folder, "jniortools");
      OrToolsVersion.getVersionString();
      return null;
    } catch (IOException | URISyntaxException | LinkageError | RuntimeException e) {
      return e.toString();
    }
  }

  private static void load(Path folder, String library) {
    System.load(folder.resolve(System.mapLibraryName(library)).toAbsolutePath().toString());
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    return (system.startsWith("mac") ? "darwin" : system.startsWith("windows") ? "win32" : system)
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  private static Path unpacked(String prefix) throws IOException, URISyntaxException {
    String main = prefix + System.mapLibraryName("jniortools");
    URL url = OrToolsVersion.class.getClassLoader().getResource(main);
    if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
      throw new NoSuchFileException(main);
    }
    File source = new File(connection.getJarFileURL().toURI());
    try (JarFile jar = new JarFile(source, false)) {
      long checksum = 0;
      for (JarEntry entry : libraries(jar, prefix)) {
        checksum = 31 * checksum + entry.getCrc();
      }
      Path folder = cache().resolve("ortools-" + Long.toHexString(checksum));
      try {
        unpack(jar, prefix, folder, false);
      } catch (IOException cacheIsNotWritable) {
        folder = Files.createTempDirectory("hyperwidth-ortools");
        folder.toFile().deleteOnExit();
        unpack(jar, prefix, folder, true);
      }
      return folder;
    }
  }

  private static List<JarEntry> libraries(JarFile jar, String prefix) {
    List<JarEntry> libraries = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
        libraries.add(entry);
      }
    }
    return libraries;
  }

  /** Each file appears by an atomic rename, so concurrent and interrupted starts do no harm. */
  private static void unpack(JarFile jar, String prefix, Path folder, boolean temporary)
      throws IOException {
    PartialFiles.removeStale(folder);
    for (JarEntry entry : libraries(jar, prefix)) {
      Path target = folder.resolve(Path.of(entry.getName()).getFileName());
      if (temporary) {
        target.toFile().deleteOnExit();
      }
      if (target.toFile().length() != entry.getSize()) {
        Files.createDirectories(folder);
        try (InputStream in = jar.getInputStream(entry)) {
          PartialFiles.copy(in, target);
        }
      }
    }
  }

  private static Path cache() {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String value = System.getenv(variable);
      if (value != null && Path.of(value).isAbsolute()) {
        return Path.of(value, "hyperwidth");
      }
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(home, ".cache", "hyperwidth");
  }
}
