package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.program.Origin;
import javax.lang.model.element.VariableElement;

/** Reads and writes of local variables, and the check that any variable's new value gets. */
final class Locals {
  private final Site site;
  private final Emitter out;

  Locals(Site site) {
    this.site = site;
    this.out = site.out();
  }

  Datum read(VariableElement variable) {
    Datum value = out.get(variable);
    if (value == null) {
      Contract contract = site.contracts().declared(variable);
      value = out.unknown(variable.asType(), contract, Origin.Kind.READ, variable.getSimpleName());
      out.set(variable, value);
    }
    return value;
  }

  Datum assign(VariableElement variable, Datum value, Tree where) {
    Datum stored = admit(variable, value, where);
    out.set(variable, stored);
    return stored;
  }

  /** Converts a value for a local or a field, and checks it against the variable's contract. */
  Datum admit(VariableElement variable, Datum value, Tree where) {
    Contract contract = site.contracts().declared(variable);
    Datum stored =
        out.demand(value, variable.asType(), contract, where, new Target.Variable(variable));
    if (stored instanceof Datum.Int integer) {
      out.ledger.addWrite(
          variable, new Ledger.Write(where, out.observe(integer.term(), variable.getSimpleName())));
    }
    return stored;
  }
}
