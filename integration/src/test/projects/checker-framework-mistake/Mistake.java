import org.checkerframework.checker.nullness.qual.Nullable;

class Mistake {
  int length(@Nullable String label) {
    return label.length(); // error: dereference.of.nullable
  }
}
