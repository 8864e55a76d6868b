package io.github.bitfacts.checker.source;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The JDK methods whose treatment of an array is known. */
public final class ArrayMethods {

  /** What a method does with its arrays. */
  public enum Role {
    UNKNOWN,
    /** Only reads, at any depth. */
    INSPECTS,
    /** Only reads, but may pass the rows of a nested array on. */
    READS,
    /** Returns its first argument. */
    RETURNS,
    /** Returns a copy of its receiver. */
    CLONE,
    /** Returns a copy of its first argument, perhaps padded with zeros. */
    COPY_OF,
    /** Moves the elements of its first argument about. */
    SORT,
    /** Stores its last argument into its first. */
    FILL,
    /** Stores elements of its first argument into its third. */
    ARRAYCOPY
  }

  /** For each class, and so its subclasses, the methods that only read. */
  private static final Map<String, String> READERS =
      Map.ofEntries(
          Map.entry("java.io.DataOutput", "write"),
          Map.entry("java.io.OutputStream", "write"),
          Map.entry("java.io.ByteArrayOutputStream", "writeBytes"),
          Map.entry("java.io.PrintStream", "print println writeBytes"),
          Map.entry("java.io.PrintWriter", "print println"),
          Map.entry("java.io.Writer", "write"),
          Map.entry("java.lang.String", "<init> valueOf copyValueOf"),
          Map.entry("java.lang.StringBuffer", "append insert"),
          Map.entry("java.lang.StringBuilder", "append insert"),
          Map.entry("java.nio.ByteBuffer", "put"),
          Map.entry("java.nio.CharBuffer", "put"),
          Map.entry("java.nio.IntBuffer", "put"),
          Map.entry("java.nio.LongBuffer", "put"),
          Map.entry("java.nio.ShortBuffer", "put"),
          Map.entry("java.nio.file.Files", "write"),
          Map.entry("java.security.MessageDigest", "update isEqual"),
          Map.entry("java.util.Arrays", "binarySearch compare compareUnsigned mismatch stream"),
          Map.entry("java.util.Base64.Encoder", "encodeToString"),
          Map.entry("java.util.BitSet", "valueOf"),
          Map.entry("java.util.HexFormat", "formatHex"),
          Map.entry("java.util.stream.IntStream", "of"),
          Map.entry("java.util.stream.LongStream", "of"),
          Map.entry("java.util.zip.Checksum", "update"));

  private ArrayMethods() {}

  /** Any role but {@link Role#READS}, which takes a look at the supertypes. */
  public static Role roleOf(Tree call) {
    if (!(call instanceof MethodInvocationTree invocation)) {
      return Role.UNKNOWN;
    }
    ExecutableElement method = Syntax.calleeOf(call);
    String name = method.getSimpleName().toString();
    if (invocation.getMethodSelect() instanceof MemberSelectTree select
        && Syntax.typeOf(select.getExpression()).getKind() == TypeKind.ARRAY) {
      return name.equals("clone") ? Role.CLONE : Role.INSPECTS;
    }
    return switch (Symbols.ownerName(method)) {
      case "java.lang.System" -> name.equals("arraycopy") ? Role.ARRAYCOPY : Role.UNKNOWN;
      case "java.util.Objects" -> name.equals("requireNonNull") ? Role.RETURNS : Role.UNKNOWN;
      case "java.util.Arrays" -> roleInArrays(name);
      default -> Role.UNKNOWN;
    };
  }

  private static Role roleInArrays(String name) {
    return switch (name) {
      case "toString", "deepToString", "hashCode", "deepHashCode" -> Role.INSPECTS;
      case "equals", "deepEquals" -> Role.INSPECTS;
      case "copyOf", "copyOfRange" -> Role.COPY_OF;
      case "sort", "parallelSort" -> Role.SORT;
      case "fill" -> Role.FILL;
      default -> Role.UNKNOWN;
    };
  }

  /** Whether the method is one of the JDK's own that {@link Role#READS} this argument. */
  static boolean reads(ExecutableElement method, int position, Contracts contracts) {
    if (Symbols.ownerName(method).equals("java.util.Arrays")
        && roleInArrays(method.getSimpleName().toString()) == Role.INSPECTS) {
      return true;
    }
    // The key of a search is handed to a comparator.
    boolean isKey = position > 0 && method.getSimpleName().contentEquals("binarySearch");
    if (Symbols.isPlatform(method) && !isKey) {
      for (TypeElement type : contracts.lineage(Symbols.owner(method))) {
        String names = READERS.getOrDefault(type.getQualifiedName().toString(), "");
        if (List.of(names.split(" ")).contains(method.getSimpleName().toString())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The array that a {@code clone} or {@code copyOf} copies; null for another expression. */
  public static @Nullable ExpressionTree originalOf(Tree expression) {
    return switch (roleOf(expression)) {
      case CLONE ->
          ((MemberSelectTree) ((MethodInvocationTree) expression).getMethodSelect())
              .getExpression();
      case COPY_OF -> Syntax.argumentsOf(expression).get(0);
      default -> null;
    };
  }

  /** Whether a copy can be longer than its original, and so hold zeros of its own. */
  public static boolean mayPad(Tree copy) {
    if (roleOf(copy) != Role.COPY_OF) {
      return false;
    }
    List<? extends ExpressionTree> arguments = Syntax.argumentsOf(copy);
    return JavaTypes.innermost(Syntax.typeOf(copy)).getKind().isPrimitive()
        && !(arguments.size() == 2
            && arguments.get(1) instanceof MemberSelectTree length
            && length.getIdentifier().contentEquals("length")
            && Syntax.isSameVariable(length.getExpression(), arguments.get(0)));
  }
}
