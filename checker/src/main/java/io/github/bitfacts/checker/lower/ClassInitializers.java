package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Decides whether using a class can run code that writes the fields of others. */
final class ClassInitializers extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final TypeElement type;
  private boolean harmless = true;

  private ClassInitializers(TypeElement type) {
    this.type = type;
  }

  static boolean isHarmless(TypeElement type, Site site) {
    if (Symbols.isPlatform(type) || hasBegun(type, site.body().owner())) {
      return true;
    }
    if (!site.source().declares(type)) {
      return false;
    }
    for (TypeElement ancestor : site.contracts().lineage(type)) {
      if (!Symbols.isPlatform(ancestor)
          && !(site.source().index().declarationOf(ancestor) instanceof ClassTree tree
              && keepsToItself(tree))) {
        return false;
      }
    }
    return true;
  }

  /** Running code proves that its class, its superclasses and its outer instances' have begun. */
  private static boolean hasBegun(TypeElement type, TypeElement running) {
    return type.equals(running)
        || (running.getSuperclass() instanceof DeclaredType parent
            && hasBegun(type, (TypeElement) parent.asElement()))
        || (((DeclaredType) running.asType()).getEnclosingType() instanceof DeclaredType outer
            && hasBegun(type, (TypeElement) outer.asElement())
            && !hasStaticMembers(running));
  }

  /** An inner class's static code can run with no outer instance. */
  private static boolean hasStaticMembers(TypeElement type) {
    for (Element member : type.getEnclosedElements()) {
      if (Symbols.isStatic(member)
          && !(member instanceof VariableElement field && field.getConstantValue() != null)) {
        return true;
      }
    }
    return false;
  }

  /** Looks at all that can run without a call: initializers and, for an enum, constructors. */
  private static boolean keepsToItself(ClassTree tree) {
    ClassInitializers scanner = new ClassInitializers(Syntax.declaredBy(tree));
    for (Tree member : tree.getMembers()) {
      boolean isStatic =
          member instanceof BlockTree block
              ? block.isStatic()
              : member instanceof VariableTree field && Symbols.isStatic(Syntax.declaredBy(field));
      boolean constructs =
          member instanceof MethodTree method
              ? method.getReturnType() == null
              : !(member instanceof ClassTree);
      if (isStatic || (constructs && tree.getKind() == Tree.Kind.ENUM)) {
        scanner.scan(member, null);
      }
    }
    return scanner.harmless;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null && harmless && Syntax.constantOf(tree) == null) {
      harmless = isHarmless(tree);
      super.scan(tree, null);
    }
    return null;
  }

  private boolean isHarmless(Tree tree) {
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT ->
          !(Syntax.elementOf(tree) instanceof VariableElement variable)
              || !variable.getKind().isField()
              || variable.getSimpleName().contentEquals("length")
              || Symbols.owner(variable).equals(type);
      case METHOD_INVOCATION, NEW_CLASS -> isHarmlessCall(tree);
      case PLUS, PLUS_ASSIGNMENT -> Syntax.typeOf(tree).getKind().isPrimitive();
      case CLASS, ENHANCED_FOR_LOOP, TRY, SWITCH, SWITCH_EXPRESSION, INSTANCE_OF -> false;
      case ASSERT, SYNCHRONIZED -> false;
      default -> true;
    };
  }

  private boolean isHarmlessCall(Tree call) {
    ExecutableElement callee = Syntax.calleeOf(call);
    boolean buildsConstant =
        callee.getKind() == ElementKind.CONSTRUCTOR
            && type.getKind() == ElementKind.ENUM
            && Symbols.owner(callee).equals(type);
    return buildsConstant || PlatformMethods.isHarmless(callee);
  }
}
