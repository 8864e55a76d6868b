package io.github.bitfacts.checker.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.Library;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** One attributed top-level class, with everything nested in it. It lives for one check. */
public final class SourceClass {
  private final TreePath path;
  private final Compilation compilation;
  private final Contracts contracts;
  private final Survey survey;
  private final SourceText text;
  private @Nullable TreeIndex index;
  private @Nullable Members members;
  private @Nullable Library library;

  public SourceClass(TreePath path, Compilation compilation, FactReader reader) {
    this.path = path;
    this.compilation = compilation;
    this.contracts = new Contracts(reader, compilation.hierarchy());
    this.text = new SourceText(path.getCompilationUnit(), compilation.trees());
    this.survey = new Survey(contracts);
    survey.scan(path, null);
  }

  public Compilation compilation() {
    return compilation;
  }

  public SourceText text() {
    return text;
  }

  public Contracts contracts() {
    return contracts;
  }

  /** In source order; an enclosing body comes before those inside it. */
  public List<Body> bodies() {
    return Collections.unmodifiableList(survey.bodies);
  }

  /** This class and all those in it. */
  public List<TreePath> classes() {
    return Collections.unmodifiableList(survey.classes);
  }

  /** Each annotation that is the checker's to understand. */
  public List<TreePath> annotations() {
    return Collections.unmodifiableList(survey.annotations);
  }

  /** The enums, outside the JDK's, that the class switches on. */
  public Set<TypeElement> switchedEnums() {
    return Collections.unmodifiableSet(survey.switchedEnums);
  }

  /** Whether the element is declared within this top-level class. */
  public boolean declares(Element element) {
    return Symbols.topLevel(element).equals(Syntax.elementOf(path.getLeaf()));
  }

  /** The bodies that may run before the static, or else the instance, fields of a class are set. */
  public List<Body> initializersOf(TypeElement type, boolean statics) {
    List<Body> bodies = new ArrayList<>();
    for (Tree member :
        ((ClassTree) Objects.requireNonNull(index().declarationOf(type))).getMembers()) {
      Body body = index().bodyAt(member);
      if (body != null && body.initializes(statics)) {
        bodies.add(body);
      }
    }
    return bodies;
  }

  /** How many constants an enum of this top-level class has; null for any other type. */
  public @Nullable Integer constantCountOf(Element type) {
    if (type.getKind() != ElementKind.ENUM || !declares(type)) {
      return null;
    }
    int count = 0;
    for (Element member : type.getEnclosedElements()) {
      count += member.getKind() == ElementKind.ENUM_CONSTANT ? 1 : 0;
    }
    return count == 0 ? null : count; // the body of a constant is an enum with none of its own
  }

  public TreeIndex index() {
    if (index == null) {
      index = new TreeIndex(path, survey.bodies);
    }
    return index;
  }

  public Members members() {
    if (members == null) {
      members = new Members(this);
    }
    return members;
  }

  public Library library() {
    if (library == null) {
      library = new Library(compilation.hierarchy());
    }
    return library;
  }

  /** The fact that an array parameter has by its method's signature, inherited or not. */
  public @Nullable Contract contractOfParameter(Element array) {
    return survey.inheritedArrays.get(array);
  }
}
