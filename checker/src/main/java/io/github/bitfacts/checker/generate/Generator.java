package io.github.bitfacts.checker.generate;

import com.sun.source.util.Trees;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Generates the classes of one compilation, round by round. */
public final class Generator {
  private final ProcessingEnvironment environment;
  private final Trees trees;
  private final FactReader reader;
  private final Reporter reporter;

  /** Types that refer to something which another processor may yet generate. */
  private final List<Address> waiting = new ArrayList<>();

  /** A type by name, since elements do not outlive their round. */
  private record Address(@Nullable String module, String type) {}

  /** Takes the environment as the build tool wrapped it, so that the tool sees what is written. */
  public Generator(
      ProcessingEnvironment environment, Trees trees, FactReader reader, Reporter reporter) {
    this.trees = trees;
    this.environment = environment;
    this.reader = reader;
    this.reporter = reporter;
  }

  /** Generates what this round's sources ask for, and what earlier rounds had to put off. */
  public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<TypeElement> sources = new LinkedHashSet<>();
    for (Address name : waiting) {
      sources.add(find(name));
    }
    waiting.clear();
    for (TypeElement annotation : annotations) {
      if (Names.asksForGeneration(annotation)) {
        sources.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)));
      }
    }
    for (TypeElement source : sources) {
      if (Resolution.isComplete(source, trees)) {
        generate(source);
      } else {
        // If it never resolves, javac says so.
        waiting.add(addressOf(source));
      }
    }
  }

  private void generate(TypeElement source) {
    try {
      if (Mirrors.find(source, Names.PACKED) != null) {
        generatePacked(source);
      } else {
        generateGuard(source);
      }
    } catch (Refusal refusal) {
      for (Refusal.Reason reason : refusal.reasons()) {
        reporter.report(Key.INVALID, reason.blamed(), reason.message());
      }
    } catch (RuntimeException fault) {
      reporter.report(
          Key.UNCHECKED,
          source,
          "no class was generated for %s because of a fault in the checker: %s"
              .formatted(source.getSimpleName(), fault));
    }
  }

  private void generatePacked(TypeElement source) throws Refusal {
    if (source.getKind() != ElementKind.RECORD) {
      throw new Refusal(
          source,
          "@Packed describes a record, and %s is not one; make it a record or remove @Packed"
              .formatted(source.getSimpleName()));
    }
    OutputClass output = new OutputClass(environment, source, "Bits");
    Layout layout = new LayoutReader(reader, output).read(source);
    output.write(new PackedClass(layout).addTo(output.newClass()));
  }

  private void generateGuard(TypeElement source) throws Refusal {
    OutputClass output = new OutputClass(environment, source, "Guard");
    output.write(new GuardClass(source, reader, output).addTo(output.newClass()));
  }

  private Address addressOf(TypeElement type) {
    ModuleElement module = environment.getElementUtils().getModuleOf(type);
    return new Address(
        module == null ? null : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  private TypeElement find(Address name) {
    Elements elements = environment.getElementUtils();
    return name.module() == null
        ? elements.getTypeElement(name.type())
        : elements.getTypeElement(elements.getModuleElement(name.module()), name.type());
  }
}
