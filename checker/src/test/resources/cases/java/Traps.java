import io.github.bitfacts.annotations.*;

// Every marked line can really produce a value outside its fact.
class Traps {
  static @Range(from = 0, to = 9) int defaultFallsThrough(int k) {
    int x = 0;
    switch (k) {
      default:
        x = 99;
      case 1:
        return x;
    }
  } // error

  static @Range(from = 0, to = 127) int promoted(@Range(from = -8, to = -1) byte start) {
    byte b = start;
    b >>>= 1;
    return b;
  } // error

  static @Range(from = 0, to = 9) int staleTest(int p) {
    int x = p & 1023;
    if (x < 10 & (x = 500) > 0) return x;
    return 0;
  } // error

  static @Range(from = 0, to = 9) int leftReadFirst() {
    int x = 100;
    x += (x = 1);
    return x;
  } // error

  static @Range(from = 0, to = 9) int postfix(@Range(from = 0, to = 100) int p) {
    int x = p;
    return x++ < 10 ? x : 0;
  } // error

  static @Range(from = 0, to = 9) int staleMask(int x) {
    int high = x & ~7;
    x = 1000;
    return high == 0 ? x : 0;
  } // error

  static @Range(from = 0, to = 9) int caught(int d) {
    int x = 99;
    try {
      x = 7 / d;
      x = 1;
    } catch (ArithmeticException e) {
    }
    return x;
  } // error

  static @Range(from = 0) int quotient(@Range(to = -1) int a, @Range(to = -1) int b) {
    return a / b;
  } // error

  static @Range(from = 0, to = 255) int viaFloat(@Range(from = 0, to = 255) int p) {
    int x = p;
    x *= 1.5;
    return x;
  } // error

  static @Range(from = 0, to = 9) int narrowTest(int x) {
    return (byte) x >= 0 && (byte) x < 10 ? x : 0;
  } // error

  int plain;
  volatile int shared;

  void change() {
    plain = 1000;
  }

  @Range(from = 0, to = 9)
  int refined() {
    return plain >= 0 && plain < 10 ? plain : 0;
  }

  @Range(from = 0, to = 9)
  int afterCall() {
    plain = 1;
    change();
    return plain;
  } // error

  @Range(from = 0, to = 9)
  int afterAlias(Traps other) {
    plain = 1;
    other.plain = 1000;
    return plain;
  } // error

  @Range(from = 0, to = 9)
  int racing() {
    return shared >= 0 && shared < 10 ? shared : 0;
  } // error

  @Range(from = 0, to = 9)
  int afterThrow(Runnable r) {
    plain = 1;
    try {
      r.run();
      return 0;
    } catch (RuntimeException e) {
      return plain;
    }
  } // error

  @Range(from = 0, to = 9)
  int relocked() {
    synchronized (this) {
      plain = 1;
    }
    synchronized (this) {
      return plain;
    }
  } // error

  static @Range(from = 0, to = 9) int asserted(int x) {
    assert x >= 0 && x < 10;
    return x;
  } // error
}
