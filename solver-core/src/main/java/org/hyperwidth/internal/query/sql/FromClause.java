package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.jsqlparser.expression.Alias;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.LateralSubSelect;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.Values;
import org.hyperwidth.Dialect;
import org.jspecify.annotations.Nullable;

/** Reads the items and joins of one FROM clause into its scope. */
final class FromClause {
  private record On(Join join, Range sides) {}

  private final Translator translator;
  private final Scope scope;
  private final Sources sources;
  private final Conditions conditions;
  private final List<On> pending = new ArrayList<>();

  FromClause(Translator translator, Scope scope) {
    this.translator = translator;
    this.scope = scope;
    sources = new Sources(translator, scope);
    conditions = new Conditions(translator.expressions, scope);
  }

  static List<Name> name(Table table) {
    List<Name> parts = new ArrayList<>();
    for (String part : table.getNameParts()) {
      if (part != null && !part.isEmpty()) {
        parts.add(0, Name.of(part));
      }
    }
    return parts;
  }

  static List<Name> columns(@Nullable Alias alias) {
    return alias == null
        ? List.of()
        : Syntax.list(alias.getAliasColumns()).stream()
            .map(column -> Name.of(column.name))
            .toList();
  }

  void add(@Nullable FromItem first, @Nullable List<Join> joins) {
    if (first != null) {
      Range before = scope.all;
      scope.all = before.beside(chain(first, Syntax.list(joins)));
    }
  }

  /** Reads the ON clauses, now that all tables are known. */
  void finish() {
    read(pending);
  }

  private void read(List<On> clauses) {
    for (On on : clauses) {
      scope.joined = on.sides;
      on.join
          .getOnExpressions()
          .forEach(condition -> conditions.require(condition, isOuter(on.join)));
    }
    scope.joined = Range.EMPTY;
    clauses.clear();
  }

  private static boolean isOuter(Join join) {
    return !join.isSemi() && (join.isLeft() || join.isRight() || join.isFull() || join.isOuter());
  }

  private Range chain(FromItem first, List<Join> joins) {
    Range outside = scope.all;
    // A comma binds less tightly than JOIN, so USING looks back no further than the last one.
    Range beforeComma = Range.EMPTY;
    Range left = item(first);
    for (Join join : joins) {
      scope.all = outside.beside(beforeComma).beside(left);
      Range right = item(join.getFromItem());
      if (join.isSimple() && join.getUsingColumns().isEmpty()) {
        beforeComma = beforeComma.beside(left);
        left = right;
      } else {
        if (translator.dialect == Dialect.SQLITE
            && !beforeComma.equals(Range.EMPTY)
            && (join.isNatural() || !join.getUsingColumns().isEmpty())) {
          throw scope.error(
              join,
              "cannot plan USING or NATURAL after a comma, which binds more tightly in SQLite");
        }
        left = joined(join, left, right);
      }
      if (isOuter(join)) {
        translator.warn(
            "the outer join with " + label(join.getFromItem()) + " is read as an inner join");
        scope.block.obstruct(scope, join, "an outer join");
      } else if (join.isSemi()
          || join.isAsOf()
          || join.isAny()
          || join.isArray()
          || join.isWindowJoin()) {
        scope.block.obstruct(scope, join, "this kind of join");
      }
      pending.add(new On(join, left));
    }
    return beforeComma.beside(left);
  }

  private Range joined(Join join, Range left, Range right) {
    List<Name> shared =
        join.isNatural()
            ? commonColumns(join, left, right)
            : join.getUsingColumns().stream()
                .map(column -> Name.of(column.getColumnName()))
                .toList();
    List<Range.Field> merged = new ArrayList<>();
    List<Range.Field> fields = new ArrayList<>(left.fields());
    List<Range.Field> rightFields = new ArrayList<>(right.fields());
    for (Name name : shared) {
      Value value = only(name, left, join);
      conditions.equate(value, only(name, right, join), join, isOuter(join));
      rightFields.removeIf(field -> field.name().key().equals(name.key()));
      if (translator.dialect == Dialect.POSTGRES
          || name.among(fields, Range.Field::name).isEmpty()) {
        fields.removeIf(field -> field.name().key().equals(name.key()));
        merged.add(new Range.Field(name, value, false));
      }
    }
    merged.addAll(fields);
    merged.addAll(rightFields);
    return new Range(merged, left.beside(right).open(), null);
  }

  private Value only(Name name, Range side, Join join) {
    Columns.Found found = Columns.in(side, name, true);
    Value value = found.value();
    if (value == null) {
      Column column = new Column(null, Masks.name(name.text()));
      column.setASTNode(join.getASTNode());
      throw Columns.refusal(found, column, scope);
    }
    return value;
  }

  private List<Name> commonColumns(Join join, Range left, Range right) {
    List<Relation> unknown = left.beside(right).open();
    if (!unknown.isEmpty()) {
      throw scope.error(
          join,
          "NATURAL JOIN needs the columns of "
              + unknown.get(0).alias
              + "; give CREATE TABLE statements or --schema");
    }
    return left.fields().stream()
        .map(Range.Field::name)
        .filter(name -> !right.known(name).isEmpty())
        .distinct()
        .toList();
  }

  private String label(FromItem item) {
    if (item.getAlias() != null) {
      return Name.of(item.getAlias().getName()).text();
    }
    return item instanceof Table table
        ? name(table).stream().map(Name::text).collect(Collectors.joining("."))
        : "subquery" + (scope.ranges.size() + 1);
  }

  private Range item(FromItem item) {
    String label = label(item);
    List<Name> columns = columns(item.getAlias());
    boolean isReshaped = item.getPivot() != null || item.getUnPivot() != null;
    if (isReshaped || item.getSampleClause() != null) {
      scope.block.obstruct(scope, item, "a pivot or a sample");
    }
    Range range;
    if (item instanceof ParenthesedFromItem group
        && group.getFromItem() instanceof Values rows
        && Syntax.list(group.getJoins()).isEmpty()) {
      range = sources.derived(new Derivation(rows, List.of(), scope), label, columns, false, item);
    } else if (item instanceof ParenthesedFromItem group) {
      int waiting = pending.size();
      List<String> visible = List.copyOf(scope.ranges.keySet());
      range = chain(group.getFromItem(), Syntax.list(group.getJoins()));
      if (item.getAlias() == null) {
        return range;
      }
      // The alias hides the tables inside, so their ON clauses cannot wait.
      read(pending.subList(waiting, pending.size()));
      scope.ranges.keySet().retainAll(visible);
      range = sources.renamed(range, columns, item);
    } else if (isReshaped && item instanceof Table) {
      range = sources.opaque(label, List.of());
    } else if (item instanceof Table table) {
      range = sources.named(table, label, columns);
    } else if (item instanceof Select query) {
      range =
          sources.derived(
              new Derivation(query, List.of(), scope),
              label,
              columns,
              item instanceof LateralSubSelect,
              item);
    } else {
      range = sources.function(item, label, columns);
    }
    if (scope.ranges.putIfAbsent(new Name(label, false).key(), range) != null) {
      throw scope.error(item, "two tables are named " + label + "; give each an alias");
    }
    return range;
  }
}
