import io.github.bitfacts.annotations.*;

import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleToIntFunction;

/** Floating point carries no facts, but its bounds decide the integers that it is cast to. */
class FloatingPoint {
  static final float SCALE = 255f;
  static final double HALF = 1.0 / 2;
  static final double LATER = Math.sqrt(0.25);
  static double later = 0.5;
  final double gain = 0.5;
  float level;
  volatile float racy;

  // Casts saturate, cut toward zero, and make 0 of NaN.
  static @Range(from = 0, to = 127) int dim(@Range(from = 0, to = 255) int c) { return (int) (c * HALF); }
  static @Range(from = 0, to = 126) int dimmer(@Range(from = 0, to = 255) int c) { return (int) (c * HALF); } // error: unproven
  static @Range(from = 0, to = 127) int byAField(@Range(from = 0, to = 255) int c) { return (int) (c * later); } // error: unproven
  static @Range(from = 0, to = 127) int byAFinalField(@Range(from = 0, to = 255) int c) { return (int) (c * LATER); }
  @Range(from = 0, to = 127) int byThis(@Range(from = 0, to = 255) int c) { return (int) (c * this.gain); }
  @Range(from = 0, to = 126) int lessByThis(@Range(from = 0, to = 255) int c) { return (int) (c * this.gain); } // error: unproven
  static @Range(from = 0) int size(double d) { return (int) Math.abs(d); }
  static @Range(from = 0) int sizeThroughLong(double d) { return (int) (long) Math.abs(d); } // error: unproven
  static @Range(from = 0, to = 127) byte small(@Range(from = 0, to = 100) int p) { return (byte) (p * 1.27); }
  static @Range(from = 0, to = 127) byte wraps(@Range(from = 0, to = 100) int p) { return (byte) (p * 1.28); } // error: unproven
  static @Range(from = 0, to = 65535) int ofChar(char c) { return (int) (c * 1f); }
  static @Range(from = 0, to = 32767) int ofCharAsShort(char c) { return (int) (c * 1f); } // error: unproven
  static @Range(from = 0, to = 0) int ofNaN() { return (int) Double.NaN; }
  static @Range(from = 1) int overZero(@Range(from = 1) int n) { return (int) (n / 0.0); }
  static @Range(from = 1) int zeroOverZero(@Range(from = 0) int n) { return (int) (n / 0.0); } // error: unproven

  // Rounding is Java's.
  static @Range(to = 16777219) int asDouble(@Range(to = 16777219) int n) { return (int) (double) n; }
  static @Range(to = 16777219) int asFloat(@Range(to = 16777219) int n) { return (int) (float) n; } // error: unproven
  static @Range(to = 16777219) long promoted(@Range(to = 16777219) long n) { return (long) (n * 1f); } // error: unproven
  static @Range(from = 0, to = 255) int belowOne(float f) { return f >= 0 && f < 1 ? (int) (f * 256) : 0; }
  static @Range(from = 0, to = 255) int narrowedToOne(double d) { return d >= 0 && d < 1 ? (int) ((float) d * 256) : 0; } // error: unproven
  static @Range(from = 28, to = 28) int inexact() { double share = 0.29; return (int) (share * 100); }
  static @Range(from = 29, to = 29) int asOnPaper() { double share = 0.29; return (int) (share * 100); } // error: violated

  // NaN fails every comparison but !=.
  static @Range(from = 1, to = 10) int grade(double d) { return d >= 1 && d <= 10 ? (int) d : 1; }
  static @Range(from = 1, to = 10) int gradeOfNaN(double d) { return d < 1 || d > 10 ? 1 : (int) d; } // error: unproven
  static @Range(from = 1, to = 10) int negatedTest(double d) { return !(d >= 1 && d <= 10) ? 1 : (int) d; }
  static @Range(from = 1, to = 10) int isNaN(double d) { return d < 1 || d > 10 || Double.isNaN(d) ? 1 : (int) d; }
  static @Range(from = 1, to = 10) int unequal(float f) { return f != f || f < 1 || f > 10 ? 1 : (int) f; }
  static @Range(from = 1, to = 10) int isFinite(float f) { return Float.isFinite(f) ? (int) Math.max(1, Math.min(10, f)) : 1; }
  static @Range(from = 1, to = 10) int isInfinite(float f) { return Float.isInfinite(f) ? 1 : (int) Math.max(1, Math.min(10, f)); } // error: unproven
  static @Range(from = 3, to = 3) int equal(double d) { return d == 3.5 ? (int) d : 3; }
  static @Range(from = 0) int positiveZero(double d) { return d > 0 ? (int) (1 / d) : 0; }
  static @Range(from = 0) int negativeZero(double d) { return d >= 0 ? (int) (1 / d) : 0; } // error: unproven
  static @Range(from = 0, to = 255) int reciprocal(double d) { return (int) (255 / Math.max(d, 1)); }
  static @Range(from = 1, to = 1) int finiteTimesZero(double d) { return Double.isFinite(d) ? (int) (d * 0 + 1) : 1; }
  static @Range(from = 1, to = 1) int infinityTimesZero(double d) { return d == d ? (int) (d * 0 + 1) : 1; } // error: unproven
  static @Range(to = 10) int testOfAnInt(int n) { return n < 10.5 ? n : 0; }
  static @Range(to = 9) int looseTestOfAnInt(int n) { return n < 10.5 ? n : 0; } // error: unproven
  static @Range(from = 0, to = 255) int saved(float f) { boolean ok = f >= 0 && f <= 1; return ok ? (int) (f * 255) : 0; }
  static @Range(from = 0, to = 255) int testOfTheProduct(float f) { return f * 2 >= 0 && f * 2 <= 1 ? (int) (f * 510) : 0; }
  static @Range(from = 0, to = 255) int looseTestOfTheProduct(float f) { return f * 2 >= 0 && f * 2 <= 1 ? (int) (f * 512) : 0; } // error: unproven

  // Clamps.
  static @Range(from = 0, to = 255) int channel(float f) { return Math.round(Math.max(0f, Math.min(1f, f)) * SCALE); }
  static @Range(from = 0, to = 255) int channelTooBig(float f) { return Math.round(Math.max(0f, Math.min(1f, f)) * 256); } // error: unproven
  static @Range(from = 0, to = 255) int byIf(float f) { if (f < 0) f = 0; else if (f > 1) f = 1; return (int) (f * 255 + 0.5f); }
  static @Range(from = 0, to = 255) int byHalfAnIf(float f) { if (f > 1) f = 1; return (int) (f * 255 + 0.5f); } // error: unproven
  static @Range(from = -32767, to = 32767) int sample(double s) { return (int) ((s < -1 ? -1 : s > 1 ? 1 : s) * 32767); }
  static @Range(from = -32768, to = 32767) int loudSample(double s) { return (int) ((s < -1 ? -1 : s > 1 ? 1 : s) * 32768); } // error: unproven

  // The exact methods of Math.
  static @Range(from = 0, to = 46340) int root(int n) { return (int) Math.sqrt(n); }
  static @Range(from = 1) int rootOfNegative(int n) { return (int) Math.sqrt(n | 1); } // error: unproven
  static @Range(from = 1, to = 8) int bytes(@Range(from = 1, to = 64) int n) { return (int) Math.ceil(n / 8.0); }
  static @Range(from = 1, to = 8) int bytesOfIntegers(@Range(from = 1, to = 64) int n) { return (int) Math.ceil(n / 8); } // error: unproven
  static @Range(from = -1, to = 1) int sign(double d) { return (int) Math.signum(d); }
  static @Range(from = 0, to = 2) int toEven(@Range(from = 0, to = 5) int n) { return (int) Math.rint(n / 2.0); }
  static @Range(from = 0, to = 2) long halfUp(@Range(from = 0, to = 5) int n) { return Math.round(n / 2.0); } // error: unproven
  static @Range(from = -1, to = 0) int floor(@Range(from = -9, to = 9) int n) { return (int) Math.floor(n / 10.0); }
  static @Range(from = 0, to = 0) int floorIsNoCast(@Range(from = -9, to = 9) int n) { return (int) Math.floor(n / 10.0); } // error: unproven
  static @Range(from = 0) int square(double d) { return (int) (d * d); }
  static @Range(from = 0) int product(double d, double e) { return (int) (d * e); } // error: unproven
  static @Range(from = 0, to = 359) int degrees(float f) { return (int) (Math.abs(f) % 360); }
  static @Range(from = 0, to = 359) int signedDegrees(float f) { return (int) (f % 360); } // error: unproven
  static @Range(from = 0, to = 6) int sector(float hue) { return (int) ((hue - (float) Math.floor(hue)) * 6); }
  static @Range(from = 0, to = 5) int sectorOfAHueBelowZero(float hue) { return (int) ((hue - (float) Math.floor(hue)) * 6); } // error: unproven

  // Its estimates.
  static @Range(from = 1, to = 255) int wave(@Range(from = 0) int t) { return (int) (128 + 127 * Math.sin(t * 0.01)); }
  static @Range(from = 1, to = 255) int waveOfInfinity(double t) { return (int) (128 + 127 * Math.cos(t)); } // error: unproven
  static @Range(from = 0, to = 255) int arch(@Range(from = 0, to = 100) int t) { return (int) (255 * Math.sin(Math.PI * t / 100)); }
  static @Range(from = 0, to = 254) int archWithoutCrest(@Range(from = 0, to = 100) int t) { return (int) (255 * Math.sin(Math.PI * t / 100)); } // error: unproven
  static @Range(from = 0, to = 255) int gamma(@Range(from = 0, to = 255) int c) { return (int) Math.ceil(Math.pow(c / 255.0, 2.2) * 255); }
  static @Range(from = 0, to = 255) int anyGamma(@Range(from = 0, to = 255) int c, double g) { return (int) (Math.pow(c / 255.0, g) * 255); } // error: unproven
  static @Range(from = 8, to = 1L << 62) long power(@Range(from = 3, to = 62) int k) { return (long) Math.pow(2, k); }
  static @Range(from = 0) int powerOfNegative(@Range(from = 2, to = 4) int k) { return (int) Math.pow(-2, k); } // error: unproven
  static @Range(from = 2, to = 4) int digits(@Range(from = 10, to = 9999) int n) { return (int) Math.log10(n) + 1; }
  static @Range(from = 2, to = 4) int moreDigits(@Range(from = 10, to = 10000) int n) { return (int) Math.log10(n) + 1; } // error: unproven
  static @Range(from = 0, to = 21) int log(@Range(from = 1) int n) { return (int) Math.log(n); }
  static @Range(from = 0, to = 21) int logOfZero(@Range(from = 0) int n) { return (int) Math.log(n); } // error: unproven
  static @Range(from = 0, to = 255) int decay(@Range(from = 0) int t) { return (int) (255 * Math.exp(-t)); }
  static @Range(from = 0, to = 181) int distance(byte x, byte y) { return (int) Math.hypot(x, y); }
  static @Range(from = 0, to = 180) int shortDistance(byte x, byte y) { return (int) Math.hypot(x, y); } // error: unproven
  static @Range(from = -180, to = 180) long angle(double y, double x) { return Math.round(Math.atan2(y, x) * 180 / Math.PI); }
  static @Range(from = 1) int lastDigitIsOpen() { return (int) Math.log(Math.E); } // error: unproven

  // Random numbers.
  static @Range(from = 0, to = 5) int die() { return (int) (Math.random() * 6); }
  static @Range(from = 0, to = 5) long roundedDie() { return Math.round(Math.random() * 6); } // error: unproven
  static @Range(from = 0, to = 255) int noise(Random r) { return (int) (r.nextFloat() * 256); }
  static @Range(from = 0, to = 255) int noiseRoundedUp(Random r) { return (int) ((float) r.nextDouble() * 256); } // error: unproven
  static @Range(from = 2, to = 4) int between() { return (int) ThreadLocalRandom.current().nextDouble(2, 5); }
  static @Range(from = 3, to = 4) int aboveTheOrigin() { return (int) ThreadLocalRandom.current().nextDouble(2, 5); } // error: unproven
  static @Range(from = 1, to = 9) int bell(Random r) { return (int) Math.max(1, Math.min(9, 5 + r.nextGaussian())); }
  static @Range(from = 1, to = 9) int tails(Random r) { return (int) (5 + r.nextGaussian()); } // error: unproven

  // Assignments and loops.
  static @Range(from = 0, to = 127) int halved(@Range(from = 0, to = 255) int c) { c *= 0.5; return c; }
  static void grown(@Range(from = 0, to = 255) int c) { c *= 1.01; } // error: unproven
  static @Range(from = 2, to = 2) int stepped() { float f = 0.5f; f++; f += 1; return (int) f--; }
  static @Range(from = 1, to = 1) int steppedBack() { float f = 0.5f; f++; f += 1; return (int) f--; } // error: violated
  static void take(@Range(from = 0, to = 255) int level) {}
  static void ramp() { for (float t = 0; t <= 1; t += 0.001f) take((int) (t * 255)); }
  static void afterRamp() { float t = 0; while (t <= 1) t += 0.25f; take((int) (t * 255)); } // error
  static void fade(int n) { double gain = 255; for (int i = 0; i < n; i++) { take((int) gain); gain *= 0.9; } }
  static void swell(int n) { double gain = 1; for (int i = 0; i < n; i++) { take((int) gain); gain *= 1.001; } } // error: unproven
  static void fadeFromBelow(int n) { double gain = -255; for (int i = 0; i < n; i++) { take((int) (gain + 255)); gain /= 2; } }
  static void smooth(byte[] data) { double mean = 0; for (byte b : data) { mean = 0.75 * mean + 0.25 * (b & 0xFF); take((int) mean); } }
  static void leak(byte[] data) { double mean = 0; for (byte b : data) { mean = 0.75 * mean + 0.26 * (b & 0xFF); take((int) mean); } } // error: unproven
  static void peak(float[] data) { float most = 0; for (float f : data) if (f > most && f <= 1) most = f; take((int) (most * 255)); }
  static void chosen(int k) { double d; switch (k) { case 0 -> d = 0.5; case 1 -> d = 255.9; default -> d = 3; } take((int) d); }
  static void thrown(Runnable r) { double d = 300; try { r.run(); d = 1; } catch (RuntimeException e) { take((int) d); } } // error

  // Boxes.
  static @Range(from = 0, to = 9) int boxed(Double d) { return d >= 0 && d < 10 ? d.intValue() : 0; }
  static @Range(from = 0, to = 9) int boxedLoosely(Double d) { return d >= 0 && d <= 10 ? d.intValue() : 0; } // error: unproven
  static @Range(from = 0, to = 4) int rebox(@Range(from = 0, to = 9) Integer n) { Float f = Float.valueOf(n.floatValue() / 2); return (int) (float) f; }
  static @Range(from = 0, to = 0) int identity(Double d) { Double e = d + 0; return d >= 0 && d != e ? 1 : 0; } // error: unproven
  static @Range(from = 0, to = 1) int orNull(boolean b) { Double d = b ? Double.valueOf(1.5) : null; return d == null ? 0 : d.intValue(); }
  static @Range(from = 0, to = 0) int nullIsReached(boolean b) { Double d = null; return d == null ? 1 : 0; } // error: unproven
  static @Range(from = 1, to = 1) int throughObject() { Object o = 1.5; return (int) (double) o; } // error: unproven
  static @Range(from = 0) int ofTwoArrays(Object o, int i) { double d = o instanceof Double[] ? ((Double[]) o)[i] : ((Float[]) o)[i]; return (int) d; } // error: unproven

  // A field or an element is any float, until it is tested.
  @Range(from = 0, to = 255) int ofField() { return level >= 0 && level <= 1 ? (int) (level * 255) : 0; }
  @Range(from = 0, to = 255) int ofChangedField(Runnable r) { if (level < 0 || level > 1) return 0; r.run(); return (int) (level * 255); } // error: unproven
  @Range(from = 0, to = 255) int ofVolatile() { return racy >= 0 && racy <= 1 ? (int) (racy * 255) : 0; } // error: unproven
  static @Range(from = 0, to = 9) int ofElement(float[] a, int i) { return a[i] >= 0 && a[i] < 10 ? (int) a[i] : 0; }
  static @Range(from = 0, to = 9) int ofAlias(float[] a, float[] b) { a[0] = 1; b[0] = 10; return (int) a[0]; } // error: unproven
  static DoubleToIntFunction lambda() { return d -> { take((int) (Math.min(Math.abs(d), 1) * SCALE)); return 0; }; }
  static DoubleToIntFunction capture(double e) { return d -> { take((int) (Math.min(Math.abs(d), 1) * e)); return 0; }; } // error: unproven
}
