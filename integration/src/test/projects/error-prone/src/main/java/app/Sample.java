package app;

import io.github.bitfacts.annotations.Bits;

final class Sample {
  @Bits("xxx")
  int low;

  String label = "";

  void update(int word) {
    low = word & 7;
    low = word >> 29; // error: unproven
    label = null; // error: NullAway
    label.trim(); // error: ReturnValueIgnored
  }
}
