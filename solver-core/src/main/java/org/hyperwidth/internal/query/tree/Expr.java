package org.hyperwidth.internal.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression whose names are resolved. */
public sealed interface Expr {
  Place place();

  default Type type() {
    return Type.OTHER;
  }

  /** Returns the expression without the brackets around it. */
  default Expr bare() {
    return this instanceof Operation operation && operation.operator == Operator.BRACKETS
        ? operation.operands.get(0).bare()
        : this;
  }

  /** Returns the operands of all ANDs, or of all ORs, at the top of the expression. */
  default List<Expr> split(Operator operator) {
    return bare() instanceof Operation operation && operation.operator == operator
        ? operation.operands.stream().flatMap(operand -> operand.split(operator).stream()).toList()
        : List.of(bare());
  }

  /**
   * A column of an item in FROM.
   *
   * @param index its place among the listed columns of that item. Otherwise ~i, for the i-th of the
   *     tables in it whose columns no schema lists
   * @param isDoubtful whether it may as well belong to the enclosing query
   */
  record Column(int source, int index, Name name, Type type, boolean isDoubtful, Place place)
      implements Expr {}

  /** A member of a structure, such as {@code address.city}. */
  record Member(Expr whole, String path, Place place) implements Expr {}

  /**
   * A name that stands for no column, or for several. It does have a value if a join equates all
   * its candidates.
   *
   * @param isNowhere whether no table can hold it
   */
  record Unplaced(String name, List<Expr> candidates, boolean isNowhere, String cause, Place place)
      implements Expr {}

  record Literal(String sql, Type type, Place place) implements Expr {}

  /** A value that comes with the call. A template may put any text in its place. */
  record Parameter(Place place) implements Expr {}

  /** The operators that bear on joins. */
  enum Operator {
    BRACKETS,
    AND,
    OR,
    NOT,
    EQUAL,
    UNEQUAL,
    /** Equal, or both null. */
    SAME,
    /** The first operand is one of the others. */
    IN,
    ROW,
    CAST,
    OTHER
  }

  /**
   * A form that is known to give one fixed value for each row.
   *
   * @param words what is written before, between and after the operands
   * @param mayFail whether this step raises an error for some values of its operands
   */
  record Operation(
      Operator operator,
      List<String> words,
      List<Expr> operands,
      Type type,
      boolean mayFail,
      Place place)
      implements Expr {}

  /** An element of an array. */
  record Element(Expr array, Expr index, String subscript, Place place) implements Expr {}

  enum Total {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX
  }

  /** Only COUNT(*) has no argument. */
  record Aggregate(Total total, boolean isDistinct, @Nullable Expr argument, Place place)
      implements Expr {}

  /** What the enclosing query wants of a subquery. */
  enum Role {
    ROWS,
    EXISTENCE,
    /** Whether it has a row that comes from outside. */
    MEMBERSHIP
  }

  /** The operand is what is compared with its rows. */
  record Subquery(Node query, Role role, @Nullable Expr operand, Place place) implements Expr {}

  /** Whether a form gives one value for the same operands. */
  enum Nature {
    FIXED,
    /** A call of a function that is not known. */
    UNKNOWN,
    VARYING,
    AGGREGATE
  }

  /** Any other form. All that is known is what it depends on. */
  record Opaque(List<Expr> operands, Nature nature, Place place) implements Expr {}

  /**
   * An item of a select list, as its alias stands for it. It is shared, and so equal only to
   * itself.
   */
  final class Named implements Expr {
    public final Expr value;
    private final Type type;

    public Named(Expr value) {
      this.value = value;
      type = value.type();
    }

    @Override
    public Place place() {
      return value.place();
    }

    @Override
    public Type type() {
      return type;
    }
  }
}
