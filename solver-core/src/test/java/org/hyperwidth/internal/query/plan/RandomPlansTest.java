package org.hyperwidth.internal.query.plan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.SQLException;
import java.util.List;
import org.hyperwidth.Dialect;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs seeded queries as written and as planned, in real databases. */
class RandomPlansTest {
  private static final int QUERIES = Integer.getInteger("plans", 400);
  private static final int FIRST_SEED = Integer.getInteger("plans.seed", 0);
  private static final int TRIES_ON_A_SCHEMA = 40;

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aPlanReturnsTheRowsOfItsQuery(Dialect dialect) throws SQLException {
    int compared = 0;
    int rewritten = 0;
    int withRows = 0;
    for (int round = FIRST_SEED; compared < QUERIES; round++) {
      RandomSchema schema = new RandomSchema(dialect, round);
      Input definitions = Input.text(schema.definitions());
      try (Database database = new Database(dialect)) {
        database.run(schema.definitions() + schema.rows() + (round % 2 == 0 ? "ANALYZE" : ""));
        for (int seed = round * TRIES_ON_A_SCHEMA;
            seed < (round + 1) * TRIES_ON_A_SCHEMA && compared < QUERIES;
            seed++) {
          RandomQuery query = new RandomQuery(schema, seed);
          List<String> expected;
          try {
            expected = database.answer(query.sql);
          } catch (SQLException refusedOrFailed) {
            continue;
          }
          String plan =
              Fixtures.LIBRARY
                  .plan(
                      Input.text(query.sql).schema(definitions),
                      dialect,
                      Request.width(List.of("ghw", "fhw", "tw").get(seed % 3)))
                  .toString();
          boolean isRewritten = plan.startsWith("-- A plan");
          assertTrue(isRewritten || !query.isPlain, plan);
          database.assertGives(
              expected,
              plan,
              query.isSorted,
              "schema " + round + ":\n" + schema.definitions() + query.sql);
          compared++;
          rewritten += isRewritten ? 1 : 0;
          withRows += expected.size() > 2 ? 1 : 0;
        }
      }
    }
    String figures =
        "%s: of %d queries, %d were rewritten and %d have several rows"
            .formatted(dialect, compared, rewritten, withRows);
    System.out.println(figures);
    assertTrue(rewritten > QUERIES * 2 / 3 && withRows > QUERIES / 4, figures);
  }
}
