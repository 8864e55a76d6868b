package io.github.bitfacts.checker.differential;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeTranslator;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.source.SourceClass;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import javax.tools.JavaFileObject;

/**
 * Makes compiled code report its values. The calls go into javac's tree after the checker has seen
 * it: in the source, they would count as unknown code and hide what it infers about fields.
 */
final class Probes {
  static final String CLASS_NAME = "Probe";

  /** An expression, and what the checker inferred for it. */
  record Site(Tree expression, Value inferred) {}

  private final List<Site> sites = new ArrayList<>();

  /** The class that instrumented code calls. */
  static JavaFileObject source() {
    StringBuilder text = new StringBuilder("class Probe {\n");
    text.append("static java.util.function.LongBinaryOperator listener;\n");
    String method =
        "static %1$s see(%1$s v, int site) { %2$s listener.applyAsLong(site, %3$s); return v; }\n";
    text.append(method.formatted("boolean", "", "v ? 1 : 0"));
    for (String type : List.of("byte", "short", "char", "int", "long")) {
      text.append(method.formatted(type, "", "v"));
    }
    for (String type : List.of("Byte", "Short", "Character", "Integer", "Long")) {
      text.append(method.formatted(type, "if (v != null)", "v"));
    }
    return JavaFileObjects.forSourceString(CLASS_NAME, text + "}");
  }

  /** The listener gets the number of a site, and a value seen there. */
  static void listen(ClassLoader loader, LongBinaryOperator listener) {
    try {
      Field field = loader.loadClass(CLASS_NAME).getDeclaredField("listener");
      field.setAccessible(true);
      field.set(null, listener);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  List<Site> sites() {
    return sites;
  }

  /** Puts a probe around each of the expressions. */
  void insert(SourceClass source, Map<Tree, Value> inferred) {
    var javac = (JavacProcessingEnvironment) source.compilation().environment();
    TreeMaker make = TreeMaker.instance(javac.getContext());
    Symbol probe =
        (Symbol) source.compilation().environment().getElementUtils().getTypeElement(CLASS_NAME);
    Map<Symbol, Symbol> overloads = new HashMap<>();
    for (Symbol member : probe.members().getSymbols()) {
      if (member.name.contentEquals("see")) {
        overloads.put(member.type.getReturnType().tsym, member);
      }
    }
    new TreeTranslator() {
      @Override
      @SuppressWarnings("unchecked") // only expressions are replaced, and by expressions
      public <T extends JCTree> T translate(T tree) {
        T translated = super.translate(tree);
        if (!inferred.containsKey(tree)) {
          return translated;
        }
        sites.add(new Site(tree, inferred.get(tree)));
        JCTree.JCExpression see =
            make.at(tree.pos).Select(make.Ident(probe), overloads.get(tree.type.tsym));
        return (T)
            make.App(
                see,
                com.sun.tools.javac.util.List.of(
                    (JCTree.JCExpression) translated, make.Literal(sites.size() - 1)));
      }
    }.translate((JCTree) source.path().getLeaf());
  }
}
