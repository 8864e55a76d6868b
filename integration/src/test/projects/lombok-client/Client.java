import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;

class Client {
  void setters(Models.Color color, int any) {
    color.setRed(any & 255);
    color.setRed(any); // error: unproven
    color.setAny(any);
    color.setFlags((short) 3); // error: violated
    java.util.function.IntConsumer setter = color::setRed; // error: unproven
  }

  void getters(Models.Color color, Models.Date date, Models.Die die) {
    @Bits("xxxx_xxxx") int red = color.getRed();
    @Bits("xxxx_xxxx") int any = color.getAny(); // error: unproven
    @Range(from = 2, to = 18) int sum = date.getMonth() + die.getFace();
  }

  void constructorsAndWithers(Models.Color color, Models.Point point) {
    new Models.Color(255, 256, null).withRed(0).withAny(-1);
    new Models.Color(256, 0, null); // error: violated
    color.withRed(256); // error: violated
    Models.Die.of(6);
    Models.Die.of(0); // error: violated
    point.withX(7).withY(8);
    point.withX(8); // error: violated
  }

  void builders(Models.Date date) {
    Models.Date.builder().hour(23).month(12).build();
    Models.Date.builder().hour(24).build(); // error: violated
    date.toBuilder().month(0).build(); // error: violated
    Models.Point.builder().x(8).build(); // error: violated
    Models.Gauge.builder().level(8).scale(9).build();
    Models.Gauge.builder().scale(10).build(); // error: violated
    Models.Derived.builder().low(7).high(8).build();
    Models.Derived.builder().low(8).build(); // error: violated
    Models.Derived.builder().high(7).build(); // error: violated
  }

  void names(Models.Names names, int[] any) {
    names.fluent(names.getPrefixed()).setPrefixed(names.fluent());
    names.setURL(names.getXAxis());
    names.setXAxis(names.getURL());
    Models.Names.setShared(Models.Names.getShared());
    names.setTable(names.getTable());
    names.fluent(8); // error: violated
    names.setPrefixed(8); // error: violated
    names.setURL(8); // error: violated
    names.setXAxis(8); // error: violated
    Models.Names.setShared(8); // error: violated
    names.setTable(any); // error: unproven
    names.getTable()[0] = 8; // error: violated
  }
}
