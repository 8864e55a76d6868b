package io.github.bitfacts.checker.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.Modules;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds classes by name, among the sources and on every path. Unlike {@link
 * Elements#getTypeElement}, it never makes javac report anything.
 */
public final class ClassPath {
  private final Symtab symbols;
  private final Names names;
  private final Set<ModuleSymbol> modules = new LinkedHashSet<>();

  public ClassPath(Compilation compilation) {
    Context context = compilation.context();
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
    ModuleSymbol own = Modules.instance(context).getDefaultModule();
    if (own != null) {
      modules.add(own);
    }
    for (ModuleElement other : compilation.environment().getElementUtils().getAllModuleElements()) {
      modules.add((ModuleSymbol) other);
    }
  }

  /** Null if the class is absent, or its class file cannot be read. */
  public @Nullable TypeElement topLevel(String packageName, String simpleName) {
    for (ModuleSymbol module : modules) {
      try {
        Symbol found =
            symbols
                .lookupPackage(module, names.fromString(packageName))
                .members()
                .findFirst(names.fromString(simpleName));
        if (found instanceof ClassSymbol type) {
          type.complete();
          return type.type.isErroneous() ? null : type;
        }
      } catch (CompletionFailure unreadable) {
        return null;
      }
    }
    return null;
  }
}
