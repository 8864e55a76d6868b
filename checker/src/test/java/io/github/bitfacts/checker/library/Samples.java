package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.testing.FloatSamples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Seeded receivers and arguments, thick with the values where methods change behaviour. */
final class Samples {
  private static final long[] EDGES = {
    0,
    16,
    32,
    36,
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
  private final RandomAccessFile file;

  Samples(RandomAccessFile file) {
    this.file = file;
  }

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
      case "Object[]" -> new Object[] {text()};
      case "Enum" -> DayOfWeek.of(1 + random.nextInt(7));
      case "Buffer" -> ByteBuffer.wrap(bytes());
      case "Collection", "List" -> TEXTS.subList(0, random.nextInt(TEXTS.size()));
      case "Map" -> random.nextBoolean() ? Map.of() : Map.of(1, 2);
      case "BitSet" -> BitSet.valueOf(bytes());
      case "ByteArrayOutputStream" -> written();
      case "InputStream", "DataInput" -> new DataInputStream(new ByteArrayInputStream(bytes()));
      case "RandomAccessFile" -> rewound();
      case "Reader" -> new StringReader(text());
      case "Random", "RandomGenerator" -> new Random(random.nextLong());
      case "SplittableRandom" -> new SplittableRandom(random.nextLong());
      case "ThreadLocalRandom" -> ThreadLocalRandom.current();
      case "Checksum" -> of(CRC32.class);
      case "Matcher", "MatchResult" -> matched();
      default -> made(type);
    };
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

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Matcher matched() {
    Matcher matcher = Pattern.compile("(b)?(c*)").matcher(text());
    return matcher.find(random.nextInt(matcher.regionEnd() + 1)) ? matcher : matcher.reset();
  }

  private long integer() {
    return switch (random.nextInt(5)) {
      case 0, 1 -> random.nextInt(7) - 2;
      case 2, 3 ->
          EDGES[random.nextInt(EDGES.length)] * (random.nextInt(4) == 0 ? -1 : 1)
              + (random.nextInt(3) - 1);
      default -> random.nextLong() >> random.nextInt(Long.SIZE);
    };
  }

  private String text() {
    return pick(TEXTS);
  }

  private byte[] bytes() {
    byte[] bytes = new byte[random.nextInt(5)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) integer();
    }
    return bytes;
  }

  private ByteArrayOutputStream written() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(bytes());
    return out;
  }

  private RandomAccessFile rewound() throws IOException {
    file.seek(random.nextInt((int) file.length() + 1));
    return file;
  }
}
