package io.github.bitfacts.checker.javac;

import com.sun.source.util.Trees;
import com.sun.tools.javac.comp.CompileStates.CompileState;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import javax.annotation.processing.ProcessingEnvironment;

/** The running javac. */
public final class Compilation {
  private final ProcessingEnvironment environment;
  private final Context context;
  private final Hierarchy hierarchy;

  /** Takes javac's own environment, not a wrapper. */
  public Compilation(ProcessingEnvironment environment) {
    this.environment = environment;
    this.context = ((JavacProcessingEnvironment) environment).getContext();
    this.hierarchy = new Hierarchy(context);
  }

  public ProcessingEnvironment environment() {
    return environment;
  }

  public Trees trees() {
    return Trees.instance(environment);
  }

  public Hierarchy hierarchy() {
    return hierarchy;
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
