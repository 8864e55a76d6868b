import io.github.bitfacts.annotations.*;

// A record pattern calls the accessors, whatever its subject.
record ThrowingAccessors(int a) {
  public int a() { throw new IllegalStateException(); }

  @Range(from = 0, to = 9) int ofThis() { try { if (this instanceof ThrowingAccessors(int v)) return 0; } catch (MatchException e) { return 99; } return 0; } // error
}
