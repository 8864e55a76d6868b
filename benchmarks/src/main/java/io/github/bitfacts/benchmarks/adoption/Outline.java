package io.github.bitfacts.benchmarks.adoption;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Name;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The offsets in one source file at which annotations and imports can be inserted. */
final class Outline {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Map<Declaration, Integer> typeOffsets = new HashMap<>();

  Outline(Path file) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask) javac.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
      unit = task.parse().iterator().next();
      positions = Trees.instance(task).getSourcePositions();
    }
    unit.getTypeDecls().forEach(this::addMember);
  }

  int endOfPackage() {
    return (int) positions.getEndPosition(unit, unit.getPackage());
  }

  /** Where each declaration's type starts. The fields of {@code int a, b;} share an offset. */
  Map<Declaration, Integer> typeOffsets() {
    return Collections.unmodifiableMap(typeOffsets);
  }

  private void addMember(Tree member) {
    if (member instanceof ClassTree type) {
      type.getMembers().forEach(this::addMember);
    } else if (member instanceof VariableTree field) {
      add(Declaration.Role.FIELD, field.getType(), field.getName());
    } else if (member instanceof MethodTree method) {
      if (method.getReturnType() != null) {
        add(Declaration.Role.RESULT, method.getReturnType(), method.getName());
      }
      for (VariableTree parameter : method.getParameters()) {
        add(Declaration.Role.PARAMETER, parameter.getType(), parameter.getName());
      }
    }
  }

  private void add(Declaration.Role role, Tree type, Name name) {
    int offset = (int) positions.getStartPosition(unit, type);
    if (offset != Diagnostic.NOPOS) { // an enum constant's type is not written
      int line = (int) unit.getLineMap().getLineNumber(offset);
      typeOffsets.put(new Declaration(line, role, name.toString()), offset);
    }
  }
}
