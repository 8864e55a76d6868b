import io.github.bitfacts.annotations.Range;
import lombok.Builder;
import lombok.experimental.Delegate;

/** Compiles, and yet prints a month outside its range in each of three ways. */
class Holes {
  @Builder
  static class Date {
    @Range(from = 1, to = 12) int month;
  }

  static class Printer {
    @Builder
    static Printer create(@Range(from = 1, to = 12) int month) {
      System.out.println("factory month " + month);
      return new Printer();
    }

    public void print(@Range(from = 1, to = 12) int month) {
      System.out.println("delegate month " + month);
    }
  }

  static class Wrapper {
    @Delegate private final Printer printer = new Printer();
  }

  public static void main(String[] args) {
    System.out.println("unset month " + Date.builder().build().month);
    Printer.builder().month(13).build();
    new Wrapper().print(13);
  }
}
