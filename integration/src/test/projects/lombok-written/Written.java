import io.github.bitfacts.annotations.Bits;
import java.io.Reader;
import lombok.Builder;
import lombok.Cleanup;
import lombok.Data;
import lombok.NonNull;
import lombok.SneakyThrows;
import lombok.Synchronized;
import lombok.val;

/** Members that the user wrote, beside injected ones or rewritten by Lombok. */
@Data
class Written {
  private @Bits("xxx") int level;

  void setLevel(int any) {
    level = any; // error: unproven
    level = any & 7;
  }

  @SneakyThrows
  @Synchronized
  void read(@NonNull Reader source) {
    @Cleanup Reader reader = source;
    val low = reader.read() & 7;
    level = low;
    level = low + 1; // error: unproven
  }

  @lombok.Generated
  void claimsToBeInjected(int any) {
    level = any; // error: unproven
  }

  @lombok.NoArgsConstructor
  static class Unset {
    @Bits("1xx") int high; // error: uninitialized
  }

  @Builder
  static class Defaults {
    @Builder.Default @Bits("xxx") int good = 7;
    @Builder.Default @Bits("xxx") int bad = 8; // error: violated
  }
}
