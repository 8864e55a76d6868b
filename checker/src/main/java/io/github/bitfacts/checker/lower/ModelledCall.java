package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.Invocation;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A call, as the library's models see it. */
final class ModelledCall implements Invocation {
  private final Site site;
  private final Tree call;
  private final @Nullable Datum receiver;
  private final List<Datum> arguments;

  ModelledCall(Site site, Tree call, @Nullable Datum receiver, List<Datum> arguments) {
    this.site = site;
    this.call = call;
    this.receiver = receiver;
    this.arguments = arguments;
  }

  @Override
  public Terms terms() {
    return site.out().terms;
  }

  @Override
  public Term argument(int i) {
    return Objects.requireNonNull(Datum.termOf(arguments.get(i)));
  }

  @Override
  public Term receiver() {
    Datum box = receiver == null ? new Datum.Ref() : receiver;
    TypeMirror type = Symbols.owner(Syntax.calleeOf(call)).asType();
    return Objects.requireNonNull(Datum.termOf(site.out().convert(box, type, call)));
  }

  @Override
  public @Nullable String constantText() {
    return Syntax.constantReceiverOf(call);
  }

  @Override
  public Term unknown(Value range) {
    IntType type = JavaTypes.integer(Syntax.calleeOf(call).getReturnType());
    return site.out().input(range, site.out().origin(Origin.Kind.RESULT, call, type), null);
  }

  @Override
  public void assume(Term condition) {
    site.out().assume(condition);
  }

  @Override
  public int enumConstantCount() {
    Element type = site.body().owner();
    if (!(call instanceof MethodInvocationTree invocation)) {
      return -1;
    }
    if (invocation.getMethodSelect() instanceof MemberSelectTree select) {
      if (!(Syntax.typeOf(select.getExpression()) instanceof DeclaredType declared)) {
        return -1;
      }
      type = declared.asElement();
    }
    return Objects.requireNonNullElse(site.source().constantCountOf(type), -1);
  }
}
