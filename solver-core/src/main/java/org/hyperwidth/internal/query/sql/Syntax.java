package org.hyperwidth.internal.query.sql;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.parser.ASTNodeAccess;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Walks the parser's trees. It goes by the fields of each node, since the parser's own visitors
 * pass over some clauses, and a query in one of those would be lost without a word.
 */
final class Syntax {
  private static final String LIBRARY = "net.sf.jsqlparser.";
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> own = type; isNode(own); own = own.getSuperclass()) {
            for (Field field : own.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                fields.add(field);
              }
            }
          }
          if (!fields.stream().allMatch(Field::trySetAccessible)) {
            throw new InputException(
                "SQL is read only if JSqlParser is on the class path, or its module is open");
          }
          return fields;
        }
      };

  private Syntax() {}

  private static boolean isNode(Class<?> type) {
    return type.getName().startsWith(LIBRARY)
        && !type.getName().startsWith(LIBRARY + "parser.")
        && !type.isEnum();
  }

  static List<Object> children(Object node) {
    List<Object> children = new ArrayList<>();
    if (node instanceof Collection<?> items) {
      children.addAll(items);
    } else if (node instanceof Map<?, ?> map) {
      children.addAll(map.entrySet());
    } else if (node instanceof Map.Entry<?, ?> entry) {
      Collections.addAll(children, entry.getKey(), entry.getValue());
    } else if (node instanceof Object[] items) {
      Collections.addAll(children, items);
    }
    for (Field field : FIELDS.get(node.getClass())) {
      try {
        children.add(field.get(node));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    children.removeIf(Objects::isNull);
    return children;
  }

  /** Visits each node once, from left to right, and goes below those that pass the test. */
  static void walk(@Nullable Object root, Predicate<Object> visitor) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(root == null ? List.of() : List.of(root));
    while (!pending.isEmpty()) {
      WorkerThread.checkpoint();
      Object node = pending.pop();
      if (seen.add(node) && visitor.test(node)) {
        List<Object> children = children(node);
        Collections.reverse(children);
        children.forEach(pending::push);
      }
    }
  }

  /** Tells whether some node outside all subqueries passes a test. */
  static boolean any(@Nullable Object root, Predicate<Object> test) {
    List<Object> found = new ArrayList<>();
    walk(
        root,
        node -> {
          if (test.test(node)) {
            found.add(node);
          }
          return found.isEmpty() && !(node instanceof Select);
        });
    return !found.isEmpty();
  }

  /** Returns the line at which a node starts, as far as the parser noted it. */
  static int line(Object root, int otherwise) {
    int[] first = {Integer.MAX_VALUE};
    walk(
        root,
        node -> {
          if (node instanceof ASTNodeAccess placed
              && placed.getASTNode() != null
              && placed.getASTNode().jjtGetFirstToken() != null) {
            first[0] = Math.min(first[0], placed.getASTNode().jjtGetFirstToken().beginLine);
          }
          return !(node instanceof Select) || first[0] == Integer.MAX_VALUE;
        });
    return first[0] == Integer.MAX_VALUE ? otherwise : first[0];
  }

  static Expression unwrap(Expression expression) {
    return expression instanceof ParenthesedExpressionList<?> list && list.size() == 1
        ? unwrap(list.get(0))
        : expression;
  }

  /** The parser has null for a list that is not there. */
  static <T> List<T> list(@Nullable List<T> items) {
    return items == null ? List.of() : items;
  }
}
