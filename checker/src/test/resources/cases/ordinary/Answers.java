import io.github.bitfacts.annotations.*;

import java.nio.ByteBuffer;
import java.time.LocalTime;
import java.util.*;
import java.util.concurrent.BlockingQueue;

/** Calls that give the same answer again, until something could change it. */
class Answers {
  static native void digit(@Range(from = 0, to = 9) int d);
  static native void count(@Range(from = 0) int n);
  static native void unknown();
  List<String> items;
  int plain;

  static void text(String s) { if (s.length() < 10) { unknown(); digit(s.length()); } }
  static void other(String s, String t) { if (s.length() < 10) digit(t.length()); } // error
  static void rebound(String s) { if (s.length() < 10) { s += "x"; digit(s.length()); } } // error
  static void character(String s, int i) { if (s.charAt(i) >= '0' && s.charAt(i) <= '9') digit(s.charAt(i) - '0'); }
  static void nextCharacter(String s, int i) { if (s.charAt(i) <= 9) digit(s.charAt(i + 1)); } // error
  static void afterCharAt(String s) { s.charAt(2); count(s.length() - 3); }
  static void afterCharAtTwin(String s) { s.charAt(2); count(s.length() - 4); } // error
  static void found(String s) { if (s.indexOf("::") >= 0) count(s.indexOf("::")); }
  static void foundOther(String s) { if (s.indexOf("::") >= 0) count(s.indexOf(":")); } // error
  static void within(String s) { if (s.length() <= 10) digit(Math.max(0, s.lastIndexOf('.'))); }
  static void emptyAtEnd(String s, String t) { if (s.length() <= 10) digit(Math.max(0, s.lastIndexOf(t))); } // error
  static void trimmed(String s) { if (!s.trim().isEmpty()) count(s.trim().length() - 1); }
  static void inLocal(int i) { String s = "0123456789"; digit(s.length() - 1); digit(s.charAt(i) - '0'); }
  static void inLocalTwin(boolean b) { String s = "0123456789"; if (b) s = "0123456789a"; digit(s.length() - 1); } // error
  static void sequence(CharSequence s) { if (s.length() < 10) digit(s.length()); } // error
  static void builder(StringBuilder b) { if (b.length() > 0) count(b.length() - 1); }
  static void appended(StringBuilder b) { if (b.length() < 10) { b.append('x'); digit(b.length()); } } // error

  static void last(List<String> l) { if (!l.isEmpty()) count(l.size() - 1); }
  static void otherMayLoadLazily(Map<String, String> a, Set<String> b) { if (a.size() < 5 && b.size() < 6) digit(a.size() + b.size()); } // error
  static void alias(List<String> a, List<String> b) { if (a.size() < 10) { b.add(""); digit(a.size()); } } // error
  static void concurrent(BlockingQueue<String> q) { if (q.size() < 10) digit(q.size()); } // error
  static void inLoop(List<String> l) { if (l.size() < 10) for (int i = 0; i < 9; i++) { digit(l.size()); l.add(""); } } // error
  void ofField() { if (items.size() < 10) digit(items.size()); }
  void afterWrite(List<String> view) { if (view.size() < 10) { plain++; digit(view.size()); } } // error
  void sizeMayWrite(List<String> l) { plain = 1; l.size(); digit(plain); } // error

  static void position(ByteBuffer b) { if (b.position() < 10) digit(b.position()); }
  static void moved(ByteBuffer b) { if (b.position() < 10) { b.get(); digit(b.position()); } } // error
  static void ordered(ByteBuffer b) { if (b.limit() < 10) digit(b.position()); }
  static void unordered(ByteBuffer b) { if (b.position() < 10) digit(b.limit()); } // error
  static void remaining(ByteBuffer b) { if (b.hasRemaining()) count(b.remaining() - 1); }

  static void stable(LocalTime t) { if (t.getHour() < 10) { unknown(); digit(t.getHour()); } }
  static void otherQuestion(LocalTime t) { if (t.getHour() < 10) digit(t.getMinute()); } // error

  static void accessed(int[] a, int i) { if (a.length <= 10) { a[i] = 0; digit(i); } }
  static void copied(int[] a, int from, int n) { System.arraycopy(a, from, a, 0, n); count(n); count(from); }
  static void copiedTwin(int[] a, int n) { System.arraycopy(a, 0, a, 0, n); count(n - 1); } // error
  static void notEmpty(int[] a) { a[2] = 0; count(a.length - 3); }
  static void notEmptyTwin(int[] a) { a[2] = 0; count(a.length - 4); } // error

  @Guarded @Range(from = 0, to = 9) @interface Digit {}
  void guarded() { if (Answers_DigitGuard.test(plain)) digit(plain); }
  @Tests(Digit.class) static native boolean isDigit(int n);
  void testedByHand() { if (isDigit(plain)) digit(plain); } // error
}
