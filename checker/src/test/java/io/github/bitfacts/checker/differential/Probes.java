package io.github.bitfacts.checker.differential;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Table;
import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeTranslator;
import com.sun.tools.javac.util.Context;
import io.github.bitfacts.checker.javac.InternalsAccess;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/**
 * A processor that makes compiled code report its values. The calls go into javac's tree after the
 * checker has seen it: in the source, they would count as unknown code and hide what it infers
 * about fields.
 */
final class Probes extends AbstractProcessor implements TaskListener {
  private static final String CLASS_NAME = "Probe";

  /**
   * A site that reports, and where it is.
   *
   * @param subject its class's place in the batch
   * @param declaredAt where a diagnostic on the holder's declaration points; negative if nowhere
   */
  record Probe(Site site, IntType type, int subject, long start, long end, long declaredAt) {}

  private final Batch batch;
  private final Predicate<Site> isWanted;
  private final List<Probe> probes = new ArrayList<>();

  Probes(Batch batch, Predicate<Site> isWanted) {
    this.batch = batch;
    this.isWanted = isWanted;
  }

  /** The class that instrumented code calls. */
  static JavaFileObject source() {
    StringBuilder text = new StringBuilder("public class Probe {\n");
    text.append("public static java.util.function.LongBinaryOperator listener;\n");
    String method =
        "public static %1$s see(%1$s v, int n) { %2$s listener.applyAsLong(n, v); return v; }\n";
    String ofArray =
        "public static %1$s[] seeAll(%1$s[] a, int n) { for (%1$s v : a) see(v, n); return a; }\n";
    for (IntType type : IntType.values()) {
      text.append(ofArray.formatted(type));
      text.append(method.formatted(type, ""));
      text.append(method.formatted(Variable.boxOf(type), "if (v != null)"));
    }
    return JavaFileObjects.forSourceString(CLASS_NAME, text + "}");
  }

  /** The parent for the subjects' loaders. The listener gets a probe's number, and a value. */
  ClassLoader reportingTo(LongBinaryOperator listener) {
    ClassLoader loader = batch.loader(ClassLoader.getPlatformClassLoader(), CLASS_NAME);
    try {
      loader.loadClass(CLASS_NAME).getField("listener").set(null, listener);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return loader;
  }

  /** In the order of their numbers. */
  List<Probe> all() {
    return probes;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (!InternalsAccess.obtain()) {
      throw new IllegalStateException("javac's internals are closed");
    }
    JavacTask.instance(environment).addTaskListener(this);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE
        && !event.getTypeElement().getSimpleName().contentEquals(CLASS_NAME)
        && batch.errors().isEmpty()) {
      new Insertion().into(event.getCompilationUnit());
    }
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  private final class Insertion extends TreeTranslator {
    private final Context context = ((JavacProcessingEnvironment) processingEnv).getContext();
    private final Types types = Types.instance(context);
    private final Trees trees = Trees.instance(processingEnv);
    private final Symbol probeClass =
        (Symbol) processingEnv.getElementUtils().getTypeElement(CLASS_NAME);
    private final Table<Boolean, Symbol, Symbol> overloads = HashBasedTable.create();
    private final ListMultimap<Tree, Integer> numbers = ArrayListMultimap.create();

    void into(CompilationUnitTree unit) {
      for (Symbol member : probeClass.members().getSymbols()) {
        if (member.name.toString().startsWith("see")) {
          Type seen = member.type.getReturnType();
          overloads.put(types.isArray(seen), types.elemtypeOrType(seen).tsym, member);
        }
      }
      Tree topLevel = unit.getTypeDecls().get(0);
      for (Site site : Sites.in(topLevel, types)) {
        if (isWanted.test(site)) {
          numbers.put(site.expression(), probes.size());
          probes.add(locate(site, unit));
        }
      }
      translate((JCTree) topLevel);
    }

    private Probe locate(Site site, CompilationUnitTree unit) {
      SourcePositions positions = trees.getSourcePositions();
      String primitive = types.unboxedTypeOrType(typeOf(site)).tsym.toString();
      return new Probe(
          site,
          IntType.valueOf(primitive.toUpperCase(Locale.ROOT)),
          Batch.indexOf(unit.getSourceFile().getName()),
          positions.getStartPosition(unit, site.expression()),
          positions.getEndPosition(unit, site.expression()),
          site.holder() instanceof Symbol.VarSymbol variable
              ? variable.pos
              : trees.getTree(site.holder()) instanceof JCTree method ? method.pos : -1);
    }

    private Type typeOf(Site site) {
      Type type = ((Symbol) site.holder()).type;
      return types.elemtypeOrType(type.getReturnType() == null ? type : type.getReturnType());
    }

    @Override
    @SuppressWarnings("unchecked") // only expressions are replaced, and by expressions
    public <T extends JCTree> T translate(T tree) {
      JCTree probed = super.translate(tree);
      for (int number : numbers.get(tree)) {
        TreeMaker make = TreeMaker.instance(context).at(tree.pos);
        Site site = probes.get(number).site();
        Symbol see = overloads.get(site.role() == Site.Role.HANDOVER, typeOf(site).tsym);
        probed =
            make.App(
                make.Select(make.Ident(probeClass), see),
                com.sun.tools.javac.util.List.of(
                    (JCTree.JCExpression) probed, make.Literal(number)));
      }
      return (T) probed;
    }
  }
}
