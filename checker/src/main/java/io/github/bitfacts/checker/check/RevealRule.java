package io.github.bitfacts.checker.check;

import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.lower.Subject;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Answers {@code @Reveal} with a note and, on request, a drawing. */
final class RevealRule {
  private final Context context;
  private final SourceClass source;
  private final Drawings drawings;
  private final Set<Body> drawn = new HashSet<>();

  RevealRule(Context context, Drawings drawings) {
    this.drawings = drawings;
    this.context = context;
    this.source = context.source;
  }

  void check() {
    for (TreePath annotation : source.annotations()) {
      if (JavaTypes.isClass(Syntax.typeOf(annotation.getLeaf()), Names.REVEAL)
          && annotation.getParentPath().getLeaf() instanceof ModifiersTree) {
        reveal(annotation.getParentPath().getParentPath());
        draw(annotation.getParentPath());
      }
    }
  }

  /** The body is the annotated method, the annotated field's initializer, or that of a local. */
  private void draw(TreePath modifiers) {
    Element element = Objects.requireNonNull(Syntax.elementOf(modifiers.getParentPath().getLeaf()));
    boolean isMember = element instanceof ExecutableElement || element.getKind().isField();
    if (!drawings.areWanted() || JavaTypes.integer(JavaTypes.valueType(element)) == null) {
      return;
    }
    Body body = isMember ? source.index().bodyOf(element) : source.index().bodyAround(modifiers);
    Analysis analysis =
        body != null && drawn.add(body) ? context.analysisOf(body, Analyses::revealed) : null;
    if (analysis != null) {
      drawings.draw(analysis);
    }
  }

  private void reveal(TreePath declaration) {
    Element element = Objects.requireNonNull(Syntax.elementOf(declaration.getLeaf()));
    IntType type = JavaTypes.integer(JavaTypes.valueType(element));
    Value value = type == null ? null : valueOf(element, declaration, type.width());
    if (type == null || value == null) {
      return;
    }
    String subject =
        element instanceof ExecutableElement method
            ? Body.nameOf(method) + " returns "
            : "'" + element.getSimpleName() + "' is ";
    String known =
        value.isEmpty()
            ? "nothing: it never gets a value"
            : ValueText.range(value, type.isUnsigned())
                + ", bits "
                + ValueText.bits(value.bits(), ValueText.significantBits(value));
    context.findings.reveal(declaration.getLeaf(), subject + known);
  }

  private @Nullable Value valueOf(Element element, TreePath declaration, @BitWidth int width) {
    if (element instanceof ExecutableElement method) {
      Body body = source.index().bodyOf(method);
      if (body == null) {
        return declared(context.source.contracts().signature(method).result(), width);
      }
      Analysis analysis = context.analysisOf(body, Analyses::revealed);
      return analysis == null ? null : analysis.results(width);
    }
    if (element.getKind().isField()) {
      Value declared = declared(context.source.contracts().declared(element), width);
      Value inferred = context.analyses().valueOf(Subject.of(Subject.Kind.FIELD, element), width);
      return inferred == null ? declared : declared.meet(inferred);
    }
    Analysis analysis =
        context.analysisOf(source.index().bodyAround(declaration), Analyses::revealed);
    return analysis == null ? null : ofLocal(analysis, (VariableTree) declaration.getLeaf(), width);
  }

  /** The value of its initializer; or, if it has none, of all its assignments. */
  private static Value ofLocal(Analysis analysis, VariableTree local, @BitWidth int width) {
    List<Instruction.Observe> values =
        analysis.sourceMap().writesOf(Syntax.declaredBy(local)).stream()
            .filter(
                write -> local.getInitializer() == null || write.where() == local.getInitializer())
            .map(SourceMap.Write::observation)
            .toList();
    return analysis.flow().valueOf(values, width);
  }

  private static Value declared(@Nullable Contract contract, @BitWidth int width) {
    return contract == null ? Value.any(width) : contract.value();
  }
}
