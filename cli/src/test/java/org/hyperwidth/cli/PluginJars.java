package org.hyperwidth.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles one-class plugins into real jars. */
final class PluginJars {
  private PluginJars() {}

  /** A width function that is monotone by its own word, and has these further members. */
  static Path build(Path folder, String name, String manifest, String members) throws IOException {
    return build(folder, name, manifest, members, System.getProperty("java.class.path"));
  }

  static Path build(Path folder, String name, String manifest, String members, String libraries)
      throws IOException {
    Path work = Files.createDirectories(folder.resolve("src-" + name));
    String source =
        """
        import java.util.*;
        import org.hyperwidth.api.*;
        public class Custom implements WidthFunction {
          public String name() { return "NAME"; }
          public Laws laws() { return Laws.monotone(); }
          MEMBERS
        }
        """;
    Path file =
        Files.writeString(
            work.resolve("Custom.java"), source.replace("NAME", name).replace("MEMBERS", members));
    compile(file, libraries);
    Path jar = folder.resolve(name + ".jar");
    Manifest header =
        new Manifest(
            new ByteArrayInputStream(
                ("Manifest-Version: 1.0\n" + manifest + "\n").getBytes(UTF_8)));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), header);
        Stream<Path> files = Files.list(work)) {
      out.putNextEntry(new JarEntry("META-INF/extensions.idx"));
      out.write("Custom\n".getBytes(UTF_8));
      for (Path compiled : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        out.putNextEntry(new JarEntry(compiled.getFileName().toString()));
        out.write(Files.readAllBytes(compiled));
      }
    }
    return jar;
  }

  static void compile(Path file, String libraries) {
    String[] options = {"-proc:none", "--release", "17", "-cp", libraries, file.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
  }

  /** The members of a function whose evaluator is this expression. */
  static String opening(String evaluator) {
    return "public BagEvaluator open(Hypergraph h, Context c) { return " + evaluator + "; }";
  }
}
