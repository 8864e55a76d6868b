package app;

final class Mistake {
  String label = "";

  void clear() {
    label.trim(); // error: ReturnValueIgnored
    label = null; // error: NullAway
  }
}
