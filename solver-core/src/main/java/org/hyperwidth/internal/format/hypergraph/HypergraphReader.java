package org.hyperwidth.internal.format.hypergraph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.datalog.Datalog;
import org.hyperwidth.internal.query.released.ReleasedDatalog;
import org.hyperwidth.internal.query.released.ReleasedSql;
import org.hyperwidth.internal.query.sql.SqlReader;
import org.hyperwidth.internal.query.sql.SqlSchema;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads a hypergraph in any format. The content decides which, and then the extension. A file that
 * still fits two formats is read as the first of them, with a warning.
 */
public final class HypergraphReader {
  /** The formats without a signature, each with the extensions that speak for it. */
  private static final List<Map.Entry<HypergraphFormat, Set<String>>> UNSIGNED =
      List.of(
          Map.entry(HypergraphFormat.HMETIS, Set.of("hgr", "hmetis")),
          Map.entry(HypergraphFormat.METIS, Set.of("graph", "metis")),
          Map.entry(
              HypergraphFormat.EDGELIST, Set.of("graph", "edges", "edgelist", "el", "csv", "tsv")));

  /** One reading of a text, which has either a hypergraph or a failure. */
  private record Attempt(
      HypergraphFormat format,
      boolean named,
      Source source,
      @Nullable Hypergraph hypergraph,
      @Nullable InputException failure) {}

  private HypergraphReader() {}

  public static Hypergraph read(Source source) {
    return read(source, null, null, Patience.ENDLESS);
  }

  /** The format and the SQL schema are optional. */
  public static Hypergraph read(
      Source source,
      @Nullable HypergraphFormat given,
      @Nullable SqlSchema schema,
      Patience patience) {
    if (schema != null) {
      schema.fetch(patience);
    }
    HypergraphFormat format = given != null ? given : Signatures.format(source).orElse(null);
    if (format == HypergraphFormat.SQL) {
      return withOrigin(
          Source.readAs(format, () -> readSql(source, schema, patience)), format, source);
    }
    return Reading.steadily(
        source.name,
        patience,
        () ->
            source.parse(
                text ->
                    format == null
                        ? readUnsigned(text)
                        : withOrigin(
                            Source.readAs(format, () -> parse(text, format, given == null)),
                            format,
                            text)));
  }

  private static Hypergraph withOrigin(
      Hypergraph hypergraph, HypergraphFormat format, Source source) {
    Optional<Query> query = hypergraph.origin().query();
    List<String> warnings = new ArrayList<>(source.warnings());
    query.stream()
        .flatMap(read -> read.omitted().stream())
        .map(ReadQuery::warning)
        .distinct()
        .limit(Limits.WARNINGS)
        .forEach(warnings::add);
    return hypergraph.withOrigin(new Hypergraph.Origin(format.toString(), warnings, query));
  }

  private static Hypergraph readSql(Source source, @Nullable SqlSchema schema, Patience patience) {
    Source untouched = source.copy();
    return SqlReader.read(
        source,
        schema,
        patience,
        () ->
            SqlReader.warily(
                source,
                Patience.ENDLESS,
                run ->
                    ReleasedSql.read(
                        untouched.copy(), schema == null ? null : schema.source(), run)));
  }

  private static Hypergraph readDatalog(Source source) {
    Source untouched = source.copy();
    return Datalog.read(source, () -> ReleasedDatalog.read(untouched.copy()));
  }

  private static Hypergraph parse(Source source, HypergraphFormat format, boolean detected) {
    return switch (format) {
      case HYPERBENCH -> HyperBench.read(source);
      case HGR, GR, DIMACS, WEIGHTED_DIMACS -> Dimacs.read(source, format, detected);
      case CNF, WCNF -> Cnf.read(source, format == HypergraphFormat.WCNF);
      case HMETIS -> Hmetis.read(source);
      case METIS -> Metis.read(source);
      case EDGELIST, HYPEREDGES, ADJLIST, ADJACENCY_MATRIX, EDGE_ROWS, EDGE_COLUMNS ->
          parse(source, Table.of(source), format);
      case HIF -> Hif.read(source);
      case NODE_LINK -> NodeLink.read(source);
      case WCSP -> Wcsp.read(source);
      case GRAPH6 -> Graph6.read(source);
      case GRAPHML -> GraphMl.read(source);
      case GML -> GmlGraph.read(source, detected);
      case DOT -> Dot.read(source);
      case MTX -> MatrixMarket.read(source);
      case UAI -> Uai.read(source);
      case DATALOG -> readDatalog(source);
      case SQL -> throw new IllegalArgumentException("SQL needs its schema");
    };
  }

  private static Hypergraph parse(Source source, Table table, HypergraphFormat format) {
    return switch (format) {
      case EDGELIST -> EdgeList.read(source, table);
      case HYPEREDGES -> Hyperedges.read(source, table);
      case ADJLIST -> AdjacencyList.read(source, table);
      default -> Matrix.read(source, table, format);
    };
  }

  private static Hypergraph readUnsigned(Source source) {
    String extension = FileNames.extension(source.name);
    if (extension.equals("wcnf") || extension.equals("mtx")) {
      Attempt only = attempt(source, HypergraphFormat.named(extension).orElseThrow(), true);
      return result(only);
    }
    List<Attempt> attempts = new ArrayList<>();
    for (Map.Entry<HypergraphFormat, Set<String>> candidate : UNSIGNED) {
      HypergraphFormat format = candidate.getKey();
      boolean named = candidate.getValue().contains(extension);
      Attempt attempt =
          format == HypergraphFormat.EDGELIST
                  && attempts.stream().allMatch(earlier -> earlier.hypergraph == null)
              ? attemptTable(source, named, attempts)
              : attempt(source, format, named);
      if (attempt.format != format) {
        return result(attempt);
      }
      if (attempt.named
          && attempt.hypergraph != null
          && attempts.stream()
              .noneMatch(earlier -> earlier.named && earlier.source.isTruncated())) {
        return result(attempt);
      }
      attempts.add(attempt);
    }
    List<Attempt> fitting =
        attempts.stream()
            .filter(attempt -> attempt.hypergraph != null && !passesForWhole(attempt, attempts))
            .toList();
    if (fitting.isEmpty()) {
      throw failure(attempts);
    }
    for (Attempt other : fitting.subList(1, fitting.size())) {
      fitting
          .get(0)
          .source
          .warn(
              "read as "
                  + fitting.get(0).format
                  + ", but it fits "
                  + other.format
                  + " too; for that give --from "
                  + other.format);
    }
    return result(fitting.get(0));
  }

  /** Reads a text that is neither hMETIS nor METIS as the kind of table that it seems to be. */
  private static Attempt attemptTable(Source source, boolean named, List<Attempt> failed) {
    Table table =
        Source.readAs(
            Table.isJson(source) ? "JSON" : HypergraphFormat.EDGELIST, () -> Table.of(source));
    boolean claimed =
        (named && !Set.of("csv", "tsv").contains(FileNames.extension(source.name)))
            || failed.stream().anyMatch(other -> other.named || other.source.isTruncated());
    HypergraphFormat kind =
        TableKinds.format(source, table, claimed).orElse(HypergraphFormat.EDGELIST);
    return attempt(source, kind, named, own -> parse(own, table, kind));
  }

  /**
   * Any lines of two numbers are an edge list. That must not hide a broken file of another format.
   */
  private static boolean passesForWhole(Attempt attempt, List<Attempt> all) {
    boolean otherFits =
        all.stream().anyMatch(other -> other.format != attempt.format && other.hypergraph != null);
    return all.stream()
        .anyMatch(
            other ->
                other.failure != null
                    && (other.named
                        ? other.source.isTruncated()
                            || (attempt.format == HypergraphFormat.EDGELIST && !attempt.named)
                        : attempt.format == HypergraphFormat.EDGELIST
                            && other.source.isTruncated()
                            && !otherFits));
  }

  /** Gives the error of the format that the file most likely has. */
  private static InputException failure(List<Attempt> attempts) {
    Attempt likeliest =
        attempts.stream()
            .filter(attempt -> attempt.failure != null)
            .reduce(
                BinaryOperator.maxBy(
                    Comparator.comparing(Attempt::named)
                        .thenComparing(attempt -> attempt.source.isTruncated())
                        .thenComparing(
                            attempt ->
                                attempt.format == HypergraphFormat.EDGELIST
                                    && !startsWithCounts(attempt.source))
                        .thenComparingInt(attempt -> attempt.source.failedAt())))
            .orElseThrow();
    String others =
        attempts.stream()
            .filter(attempt -> attempt.hypergraph != null)
            .map(attempt -> "; it fits --from " + attempt.format)
            .collect(Collectors.joining());
    if (others.isEmpty() && !likeliest.named && likeliest.format != HypergraphFormat.EDGELIST) {
      others = "; if the first line holds no counts, give --from hyperedges";
    }
    return Source.takenFor(likeliest.format + others, requireNonNull(likeliest.failure));
  }

  private static boolean startsWithCounts(Source source) {
    Lines lines = new Lines(source);
    return lines.next()
        && lines.word("a word").matches("\\d+")
        && (!lines.hasWord() || Character.isDigit(lines.peek()));
  }

  private static Attempt attempt(Source source, HypergraphFormat format, boolean named) {
    return attempt(source, format, named, own -> parse(own, format, true));
  }

  private static Attempt attempt(
      Source source, HypergraphFormat format, boolean named, Function<Source, Hypergraph> parser) {
    Source own = source.copy();
    try {
      return new Attempt(format, named, own, parser.apply(own), null);
    } catch (InputException e) {
      return new Attempt(format, named, own, null, e);
    }
  }

  private static Hypergraph result(Attempt attempt) {
    if (attempt.hypergraph == null) {
      throw Source.takenFor(attempt.format, requireNonNull(attempt.failure));
    }
    return withOrigin(attempt.hypergraph, attempt.format, attempt.source);
  }
}
