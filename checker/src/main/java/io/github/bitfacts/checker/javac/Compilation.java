package io.github.bitfacts.checker.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.CompileStates.CompileState;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/** The running javac. */
public final class Compilation {
  /** Kept among javac's options, since a build tool may load the checker's classes twice. */
  private static final String CHECKED = "bitfacts.checked";

  private final ProcessingEnvironment environment;
  private final Context context;
  private final Hierarchy hierarchy;
  private final Trees trees;

  /** Takes javac's own environment, not a wrapper. */
  public Compilation(ProcessingEnvironment environment) {
    this.environment = environment;
    this.context = ((JavacProcessingEnvironment) environment).getContext();
    this.hierarchy = new Hierarchy(context);
    this.trees = JavacTrees.instance(context);
  }

  public static Compilation of(JavacTask task) {
    return new Compilation(
        JavacProcessingEnvironment.instance(((BasicJavacTask) task).getContext()));
  }

  public ProcessingEnvironment environment() {
    return environment;
  }

  Context context() {
    return context;
  }

  public Trees trees() {
    return trees;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  /**
   * The annotations of a record's component that javac has dropped from its field, as not being for
   * fields. It keeps them only as unresolved trees.
   */
  public List<TypeElement> annotationsTakenFrom(
      VariableTree field, RecordComponentElement component) {
    List<JCAnnotation> written = ((Symbol.RecordComponent) component).getOriginalAnnos();
    List<? extends AnnotationTree> kept = field.getModifiers().getAnnotations();
    if (written.size() == kept.size()) {
      return List.of();
    }
    List<TypeElement> taken = new ArrayList<>();
    Symbol.ClassSymbol owner = ((Symbol) component).enclClass();
    for (JCAnnotation annotation : written) {
      if (Attr.instance(context).attribType(annotation.annotationType, owner).tsym
              instanceof TypeElement type
          && kept.stream()
              .noneMatch(other -> type.equals(Syntax.elementOf(other.getAnnotationType())))) {
        taken.add(type);
      }
    }
    return taken;
  }

  public void markChecked() {
    Options.instance(context).put(CHECKED, "");
  }

  public boolean isChecked() {
    return Options.instance(context).isSet(CHECKED);
  }

  /** Whether a processor that javac can load is wanted: by name, or else by a processor path. */
  public boolean asksFor(String processorName) {
    String named = Options.instance(context).get("-processor");
    if (named != null) {
      return named.contains(processorName);
    }
    JavaFileManager files = context.get(JavaFileManager.class);
    return files.hasLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH)
        || files.hasLocation(StandardLocation.ANNOTATION_PROCESSOR_MODULE_PATH);
  }

  /** Errors so far, ours included. */
  public int errorCount() {
    return Log.instance(context).nerrors;
  }

  /** Makes javac analyse every class even after an error, so that one run reports them all. */
  public void continueAfterErrors() {
    JavaCompiler compiler = JavaCompiler.instance(context);
    compiler.shouldStopPolicyIfError =
        CompileState.max(compiler.shouldStopPolicyIfError, CompileState.FLOW);
  }
}
