import io.github.bitfacts.annotations.Bits;

/** A primitive type's class literal, met while judging what a class's initializer can do. */
class ClassLiterals {
  enum Cast {
    WIDEN(int.class),
    NONE(void.class),
    ARRAY(int[].class);

    Cast(Class<?> type) {}
  }

  static class Types {
    static final Class<?> WORD = long.class;
  }

  @Bits("xxx") int low(int word, Class<?> type) {
    Object seen = type == int.class ? Cast.WIDEN : Types.WORD;
    @Bits("xxx") int high = word >> 29; // error: unproven
    return word & 7;
  }
}
