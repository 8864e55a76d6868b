package io.github.bitfacts.checker.javac;

import com.sun.source.tree.ExpressionTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Questions of inheritance. A supertype that is missing from the class path is passed over. */
public final class Hierarchy {
  private final Types types;
  private final Symtab symbols;
  private final Names names;

  Hierarchy(Context context) {
    this.types = Types.instance(context);
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
  }

  /** The type itself, then all its supertypes, each once. */
  public Set<TypeElement> lineage(TypeElement type) {
    return collect(((ClassSymbol) type).type, new LinkedHashSet<>());
  }

  private Set<TypeElement> collect(Type type, Set<TypeElement> found) {
    if (type.getKind() == TypeKind.INTERSECTION) {
      for (Type part : types.directSupertypes(type)) {
        collect(part, found);
      }
    } else if (isPresent(type) && found.add((ClassSymbol) type.tsym)) {
      collect(types.supertype(type), found);
      for (Type implemented : types.interfaces(type)) {
        collect(implemented, found);
      }
    }
    return found;
  }

  private static boolean isPresent(Type type) {
    try {
      if (type.tsym instanceof ClassSymbol symbol) {
        symbol.complete();
        return !symbol.type.isErroneous() && symbol.members() != null;
      }
      return false;
    } catch (CompletionFailure missing) {
      return false;
    }
  }

  /** The overridable methods that {@code type} itself declares under this name. */
  public List<ExecutableElement> instanceMethods(TypeElement type, Name name) {
    return overridable(
        ((ClassSymbol) type).members().getSymbolsByName((com.sun.tools.javac.util.Name) name));
  }

  /** All the overridable methods that {@code type} itself declares. */
  public List<ExecutableElement> instanceMethods(TypeElement type) {
    return overridable(((ClassSymbol) type).members().getSymbols());
  }

  private static List<ExecutableElement> overridable(Iterable<Symbol> members) {
    List<ExecutableElement> found = new ArrayList<>(1);
    for (Symbol member : members) {
      if (member instanceof MethodSymbol method && Symbols.takesPartInOverriding(method)) {
        found.add(method);
      }
    }
    return found;
  }

  /** The method of a class that a call of {@code method} runs on an instance of {@code type}. */
  public @Nullable ExecutableElement implementation(ExecutableElement method, TypeElement type) {
    return ((MethodSymbol) method).implementation((ClassSymbol) type, types, false);
  }

  /** Whether {@code method} overrides or implements {@code parent} as a member of {@code type}. */
  public boolean overrides(ExecutableElement method, ExecutableElement parent, TypeElement type) {
    try {
      return !method.equals(parent)
          && ((MethodSymbol) method).overrides((Symbol) parent, (ClassSymbol) type, types, false);
    } catch (CompletionFailure missing) {
      return false;
    }
  }

  /** Every interface method that a lambda or method reference implements. */
  public List<ExecutableElement> implementedBy(ExpressionTree function) {
    Type target = ((JCFunctionalExpression) function).target;
    Symbol descriptor = types.findDescriptorSymbol(target.tsym);
    Type signature = types.memberType(target, descriptor);
    List<ExecutableElement> found = new ArrayList<>(1);
    for (TypeElement type : collect(target, new LinkedHashSet<>())) {
      for (ExecutableElement method : instanceMethods(type, descriptor.name)) {
        if (types.overrideEquivalent(signature, types.memberType(target, (Symbol) method))) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** The interfaces that making a function initializes: those with instance code (JLS 12.4.2). */
  public List<TypeElement> initializedBy(ExpressionTree function) {
    List<TypeElement> found = new ArrayList<>(0);
    for (TypeElement type :
        collect(((JCFunctionalExpression) function).target, new LinkedHashSet<>())) {
      if (type.getKind().isInterface() && !Symbols.isPlatform(type) && hasInstanceCode(type)) {
        found.add(type);
      }
    }
    return found;
  }

  private static boolean hasInstanceCode(TypeElement type) {
    for (Symbol member : ((ClassSymbol) type).members().getSymbols()) {
      if (member instanceof MethodSymbol method
          && (method.isDefault() || (Symbols.isPrivate(method) && !Symbols.isStatic(method)))) {
        return true;
      }
    }
    return false;
  }

  /** The interfaces' own declarations of hashCode(), for which a function runs that of Object. */
  public List<ExecutableElement> hashCodesOf(ExpressionTree function) {
    Type target = ((JCFunctionalExpression) function).target;
    return target.getKind() == TypeKind.DECLARED && Symbols.isPlatform(target.tsym)
        ? List.of()
        : hashCodesIn(target, false);
  }

  /** The declarations of hashCode() that a record's own overrides. */
  public List<ExecutableElement> hashCodesOf(TypeElement type) {
    return hashCodesIn(((ClassSymbol) type).type, true);
  }

  private List<ExecutableElement> hashCodesIn(Type target, boolean withSuperclasses) {
    List<ExecutableElement> found = new ArrayList<>(0);
    for (TypeElement type : collect(target, new LinkedHashSet<>())) {
      for (ExecutableElement method : instanceMethods(type, names.hashCode)) {
        if ((type.getKind().isInterface() || (withSuperclasses && !type.equals(target.tsym)))
            && method.getParameters().isEmpty()) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** The parameter and result types of a lambda or method reference. */
  public ExecutableType functionType(ExpressionTree function) {
    return ((JCFunctionalExpression) function).getDescriptorType(types).asMethodType();
  }

  /** The type of the elements of an Iterable. */
  public TypeMirror iteratedType(TypeMirror iterable) {
    Type seen = types.asSuper(types.cvarUpperBound((Type) iterable), symbols.iterableType.tsym);
    return seen == null || seen.getTypeArguments().isEmpty()
        ? symbols.objectType
        : types.wildUpperBound(seen.getTypeArguments().head);
  }

  /** The class, at or around {@code site}, whose instance an unqualified member belongs to. */
  public TypeElement implicitReceiver(Element member, TypeElement site) {
    for (Symbol around = (Symbol) site; around != null; around = around.owner) {
      if (around instanceof ClassSymbol type && ((Symbol) member).isMemberOf(type, types)) {
        return type;
      }
    }
    return Symbols.owner(member);
  }

  public boolean isSameErasure(TypeMirror one, TypeMirror other) {
    return types.isSameType(types.erasure((Type) one), types.erasure((Type) other));
  }

  /** The erased parameter types, as in {@code byte[],int,java.lang.Object}. */
  public String parameterList(ExecutableElement method) {
    StringJoiner list = new StringJoiner(",");
    for (Type parameter : ((MethodSymbol) method).erasure(types).getParameterTypes()) {
      list.add(plainName(parameter));
    }
    return list.toString();
  }

  private static String plainName(Type type) {
    return type instanceof Type.ArrayType array
        ? plainName(array.elemtype) + "[]"
        : type.tsym.getQualifiedName().toString();
  }
}
