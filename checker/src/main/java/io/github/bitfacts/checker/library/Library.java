package io.github.bitfacts.checker.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the model of a library method. */
public final class Library {
  private final Map<String, List<Row>> rowsByName = new HashMap<>();

  public Library() {
    for (Row row : Table.rows()) {
      for (String name : row.names()) {
        List<Row> rows = rowsByName.get(name);
        if (rows == null) {
          rows = new ArrayList<>();
          rowsByName.put(name, rows);
        }
        rows.add(row);
      }
    }
  }

  /** A quick test that rules out most calls: whether any modelled method has this name. */
  public boolean knowsName(String methodName) {
    return rowsByName.containsKey(methodName);
  }

  /**
   * The model of a method, if the table has one under this very owner. An override has the model of
   * the method that it overrides, so the caller tries each supertype too.
   *
   * @param parameters erased qualified types joined by commas, such as {@code byte[],int,int}
   */
  public @Nullable Model find(String ownerQualifiedName, String methodName, String parameters) {
    for (Row row : rowsByName.getOrDefault(methodName, List.of())) {
      if (row.covers(ownerQualifiedName, parameters)) {
        return new Entry(row.family(), row.effect(), methodName, parameters);
      }
    }
    return null;
  }
}
