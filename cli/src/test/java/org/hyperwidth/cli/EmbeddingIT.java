package org.hyperwidth.cli;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library inside somebody else's process. */
class EmbeddingIT extends EndToEnd {
  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
  void worksInAHostWhoseHeapIsNearlyFull(String collector) throws Exception {
    String source =
        """
        import java.nio.file.Path;
        import java.time.Duration;
        import java.util.*;
        import org.hyperwidth.*;
        public class Host {
          static final List<byte[]> OWN = new ArrayList<>();
          public static void main(String[] arguments) {
            while (OWN.size() * 65_000L < 0.88 * Runtime.getRuntime().maxMemory()) {
              OWN.add(new byte[65_000]);
            }
            Hyperwidth library = Hyperwidth.load(Path.of(arguments[0]));
            Request brief = Request.width("ghw").timeout(Duration.ofMillis(700));
            String sql = "SELECT * FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.a = r.a";
            System.out.println(library.solve(Hyperwidth.parse(sql), Request.width("ghw")).upper()
                + ", " + library.solve(Hyperwidth.read(Path.of("hard.hg")), brief).stop().get());
          }
        }
        """;
    PluginJars.compile(
        cli.folder.resolve(cli.write("Host.java", source)), System.getProperty("java.class.path"));
    cli.writeHard("hard.hg");
    cli.java("Host", "-Xmx600m", collector).exits(0).prints("2, the time ran out");
  }
}
