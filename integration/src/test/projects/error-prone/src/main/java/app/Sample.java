package app;

import io.github.bitfacts.annotations.Bits;

final class Sample {
  @Bits("xxx")
  int low;

  void update(int word) {
    low = word & 7;
    low = word >> 29; // error: unproven
  }
}
