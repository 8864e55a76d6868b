import io.github.bitfacts.annotations.Bits;
import org.checkerframework.checker.nullness.qual.Nullable;

class Sample {
  @Bits("xxx") int low(int word, @Nullable String label) {
    label.length(); // error: dereference.of.nullable
    @Bits("xxx") int high = word >> 29; // error: unproven
    return word & 7;
  }
}
