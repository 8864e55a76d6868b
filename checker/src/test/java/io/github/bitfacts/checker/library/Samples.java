package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.testing.FloatSamples;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Seeded receivers and arguments, thick with the values where methods change behaviour. */
final class Samples implements Closeable {
  private static final long[] EDGES = {
    0,
    16,
    32,
    36,
    '0',
    '9',
    64,
    'a',
    'z',
    0x80,
    0x100,
    0x8000,
    0xD800,
    0xDC00,
    0xE000,
    0x1_0000,
    0x11_0000,
    1L << 31,
    1L << 32,
    3_037_000_500L,
    1L << 62,
    Long.MIN_VALUE
  };
  private static final List<String> TEXTS =
      List.of("", "a", "\0a", "abcabc", "\uFFFF", "\uDBFF\uDFFF", "\uD800");

  /** Packages whose classes, given only numbers, open no file and no connection. */
  private static final Pattern VALUE_PACKAGES =
      Pattern.compile("java\\.(lang|math|nio|text|time.*|util|util\\.zip|util\\..*atomic|awt)");

  private static final Set<Class<?>> FROM_NUMBERS =
      Set.of(boolean.class, int.class, long.class, byte[].class);
  private static final int ATTEMPTS = 10_000;

  private final Random random = new Random(3);
  private final Times times = new Times(this);
  private final Devices devices;

  /** Takes a directory for the files that it needs. */
  Samples(Path directory) {
    this.devices = new Devices(this, directory);
  }

  /** Now and then all the integers are tiny, or few calls that take ranges would return. */
  Object[] argumentsOf(Method method) throws IOException {
    boolean tiny = below(4) == 0;
    boolean seeks = FileChannel.class.equals(method.getDeclaringClass());
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      Class<?> type = method.getParameterTypes()[i];
      if (tiny && type == int.class) {
        arguments[i] = below(2);
      } else if (seeks && type == long.class) {
        arguments[i] = integer() % Devices.FARTHEST_WRITE;
      } else if (method.getDeclaringClass() == BreakIterator.class) {
        arguments[i] = below(12) - 3; // next(n) takes n steps, even past the end
      } else if (type == Object.class
          && (method.getDeclaringClass() == Array.class
              || method.getDeclaringClass() == System.class)) {
        arguments[i] = bytes();
      } else if (method.getName().equals("codePointOf")) {
        arguments[i] = String.valueOf(Character.getName((int) between(0, 0x10FFFD)));
      } else {
        arguments[i] = of(type);
      }
    }
    return arguments;
  }

  @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // they are what is tested
  Object of(Class<?> type) throws IOException {
    return switch (type.getSimpleName()) {
      case "boolean" -> random.nextBoolean();
      case "byte", "Byte" -> (byte) integer();
      case "short", "Short" -> (short) integer();
      case "char", "Character" -> (char) integer();
      case "int", "Integer" -> (int) integer();
      case "long", "Long" -> integer();
      case "float", "Float" -> (float) FloatSamples.next(random);
      case "double", "Double" -> FloatSamples.next(random);
      case "String", "CharSequence", "Object" -> text();
      case "StringBuilder" -> new StringBuilder(text()).reverse();
      case "char[]" -> text().toCharArray();
      case "byte[]" -> bytes();
      case "AbstractStringBuilder" ->
          random.nextBoolean() ? new StringBuilder(text()) : new StringBuffer(text());
      case "Enum" -> DayOfWeek.of(1 + random.nextInt(7));
      case "Buffer", "ByteBuffer" -> ByteBuffer.wrap(bytes());
      case "CharBuffer" -> CharBuffer.wrap(text().toCharArray());
      case "Collection", "List" -> texts();
      case "Map" -> random.nextBoolean() ? Map.of() : Map.of(1, 2);
      case "BitSet" -> BitSet.valueOf(bytes());
      case "Random", "RandomGenerator" -> new Random(random.nextLong());
      case "SplittableRandom" -> new SplittableRandom(random.nextLong());
      case "ThreadLocalRandom" -> ThreadLocalRandom.current();
      case "BigInteger" -> big();
      case "BigDecimal" -> new BigDecimal(big(), below(9) - 4);
      case "UUID" -> new UUID(random.nextLong(), random.nextLong());
      case "Color" -> new Color((int) integer(), random.nextBoolean());
      case "Matcher", "MatchResult" -> matched();
      default -> type.isArray() ? arrayOf(type.getComponentType()) : rare(type);
    };
  }

  private Object arrayOf(Class<?> component) throws IOException {
    Object array = Array.newInstance(component, below(4));
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, of(component));
    }
    return array;
  }

  private Object rare(Class<?> type) throws IOException {
    Object sample = times.of(type);
    sample = sample != null ? sample : devices.of(type);
    sample = sample != null ? sample : new Streams(this).of(type);
    sample = sample != null ? sample : new Utilities(this).of(type);
    return sample != null ? sample : made(type);
  }

  /** An instance of any other class: a constant of it, or what a constructor or factory makes. */
  private Object made(Class<?> type) throws IOException {
    if (type.isEnum()) {
      return pick(List.of(type.getEnumConstants()));
    }
    List<Executable> makers = makersOf(type);
    for (int attempt = 0; attempt < ATTEMPTS && !makers.isEmpty(); attempt++) {
      Executable maker = pick(makers);
      Object[] arguments = new Object[maker.getParameterCount()];
      for (int i = 0; i < arguments.length; i++) {
        Class<?> parameter = maker.getParameterTypes()[i];
        // An int is often a capacity, so it stays small.
        arguments[i] =
            parameter == int.class ? random.nextInt(1 << random.nextInt(13)) - 1 : of(parameter);
      }
      try {
        return maker instanceof Method factory
            ? factory.invoke(null, arguments)
            : ((Constructor<?>) maker).newInstance(arguments);
      } catch (ReflectiveOperationException refused) {
        // Other arguments may do.
      }
    }
    throw new IllegalArgumentException("Samples.of needs a case for " + type);
  }

  private static List<Executable> makersOf(Class<?> type) {
    Stream<Method> factories =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .filter(method -> method.getReturnType() == type);
    return Stream.<Executable>concat(factories, Arrays.stream(type.getConstructors()))
        .filter(maker -> VALUE_PACKAGES.matcher(type.getPackageName()).matches())
        .filter(maker -> FROM_NUMBERS.containsAll(List.of(maker.getParameterTypes())))
        .sorted(Comparator.comparing(Executable::toString))
        .toList();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Matcher matched() {
    Matcher matcher = Pattern.compile("(?<a>b)?(c*)").matcher(text());
    return matcher.find(random.nextInt(matcher.regionEnd() + 1)) ? matcher : matcher.reset();
  }

  long integer() {
    return switch (random.nextInt(5)) {
      case 0, 1 -> random.nextInt(7) - 2;
      case 2, 3 ->
          EDGES[random.nextInt(EDGES.length)] * (random.nextInt(4) == 0 ? -1 : 1)
              + (random.nextInt(3) - 1);
      default -> random.nextLong() >> random.nextInt(Long.SIZE);
    };
  }

  String text() {
    return pick(TEXTS);
  }

  byte[] bytes() {
    byte[] bytes = new byte[random.nextInt(5)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) integer();
    }
    return bytes;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Both limits are included, and likely. */
  long between(long min, long max) {
    return switch (below(8)) {
      case 0 -> min;
      case 1 -> max;
      default -> random.nextLong(min, max + 1);
    };
  }

  List<String> texts() {
    return new ArrayList<>(TEXTS.subList(0, below(TEXTS.size())));
  }

  private BigInteger big() {
    return BigInteger.valueOf(integer()).shiftLeft(below(2) * below(200));
  }

  byte[] deflated() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes());
    }
    return packed.toByteArray();
  }

  byte[] zip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int entries = below(3); entries > 0; entries--) {
        out.putNextEntry(new ZipEntry("entry" + entries));
        out.write(bytes());
      }
    }
    return packed.toByteArray();
  }

  /** Closes the samples so far; it can then make more. */
  @Override
  public void close() throws IOException {
    devices.close();
  }
}
