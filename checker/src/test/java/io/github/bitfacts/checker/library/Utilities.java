package io.github.bitfacts.checker.library;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.DatagramPacket;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.CoderResult;
import java.nio.file.InvalidPathException;
import java.security.DrbgParameters;
import java.security.cert.CertPathValidatorException;
import java.security.spec.ECFieldF2m;
import java.security.spec.PSSParameterSpec;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Scanner;
import java.util.Stack;
import java.util.StringTokenizer;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.crypto.spec.GCMParameterSpec;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLParameters;

/** Samples of collections, concurrent classes and holders of settings. None starts a thread. */
@SuppressWarnings("JdkObsolete") // the table has rows for them
record Utilities(Samples samples) {

  /** Null for any other type. */
  Object of(Class<?> type) throws IOException {
    int count = samples.below(4);
    return switch (type.getSimpleName()) {
      case "Version" -> Runtime.Version.parse(samples.pick(List.of("1", "17.0.15", "9.1.2.3")));
      case "Thread" -> Thread.currentThread();
      case "ThreadGroup" -> Thread.currentThread().getThreadGroup();
      case "MethodType" -> MethodType.genericMethodType((int) samples.between(0, 255));
      case "MethodTypeDesc" ->
          MethodType.genericMethodType(count).describeConstable().orElseThrow();
      case "Executable" -> samples.pick(List.of(Object.class.getMethods()));
      case "Comparator" -> Comparator.comparing(String::valueOf);
      case "Locale" -> Locale.ROOT;
      case "Control" -> ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);
      case "Currency" -> Currency.getInstance(samples.pick(List.of("XXX", "JPY", "EUR", "CLF")));
      case "Encoder" -> Base64.getMimeEncoder();
      case "Decoder" -> Base64.getMimeDecoder();
      case "CoderResult" -> CoderResult.malformedForLength(1 + count);
      case "Scanner" -> new Scanner("").useRadix((int) samples.between(2, 36));
      case "StringTokenizer" -> new StringTokenizer(samples.text(), "b");
      case "Bidi" -> new Bidi(samples.text() + "\u05D0".repeat(count), samples.below(4) - 2);
      case "BreakIterator" -> breaks();
      case "NumberFormat" -> format();
      case "Vector" -> new Vector<>(samples.texts());
      case "Stack" -> stack();
      case "Dictionary" -> new Hashtable<>(count == 0 ? Map.of() : Map.of(1, 2));
      case "ListIterator" -> Collections.nCopies(3, "").listIterator(count);
      case "Stream" -> samples.texts().stream();
      case "IntStream" -> IntStream.range((int) samples.integer(), (int) samples.integer());
      case "LongStream" -> LongStream.range(0, samples.integer());
      case "DoubleStream" -> IntStream.range(0, count).asDoubleStream();
      case "CopyOnWriteArrayList" -> new CopyOnWriteArrayList<>(samples.texts());
      case "ConcurrentHashMap" -> new ConcurrentHashMap<>(count == 0 ? Map.of() : Map.of(1, 2));
      case "BlockingQueue" -> new ArrayBlockingQueue<>(3, false, Collections.nCopies(count, ""));
      case "TransferQueue" -> new LinkedTransferQueue<>(samples.texts());
      case "CountDownLatch" -> new CountDownLatch(count);
      case "CyclicBarrier" -> new CyclicBarrier(1);
      case "Phaser" -> new Phaser((int) samples.between(0, 65_535));
      case "Semaphore" -> new Semaphore((int) samples.integer());
      case "ReentrantLock" -> new ReentrantLock();
      case "ReentrantReadWriteLock" -> new ReentrantReadWriteLock();
      case "ForkJoinPool" -> ForkJoinPool.commonPool();
      case "ThreadPoolExecutor" ->
          new ThreadPoolExecutor(
              count / 2, 1 + count, 0, TimeUnit.DAYS, new LinkedTransferQueue<>());
      case "InetSocketAddress" -> InetSocketAddress.createUnresolved("192.0.2.1", port());
      case "DatagramPacket" -> packet(count);
      case "URI" -> uri();
      case "URL" -> uri().toURL();
      case "URISyntaxException" -> new URISyntaxException("abc", "", count - 1);
      case "InvalidPathException" -> new InvalidPathException("abc", "", count - 1);
      case "CertPathValidatorException" -> new CertPathValidatorException();
      case "Instantiation" ->
          DrbgParameters.instantiation(count - 1, DrbgParameters.Capability.NONE, null);
      case "NextBytes" -> DrbgParameters.nextBytes(count - 1, false, null);
      case "ECField" -> new ECFieldF2m(1 + count);
      case "PSSParameterSpec" -> new PSSParameterSpec("SHA-256", "MGF1", null, count, 1);
      case "GCMParameterSpec" -> new GCMParameterSpec(count, samples.bytes());
      case "SSLParameters" -> new SSLParameters();
      case "SSLEngineResult" ->
          new SSLEngineResult(
              SSLEngineResult.Status.OK, SSLEngineResult.HandshakeStatus.FINISHED, count, count);
      default -> null;
    };
  }

  private BreakIterator breaks() {
    BreakIterator breaks =
        samples.below(2) == 0
            ? BreakIterator.getCharacterInstance(Locale.ROOT)
            : BreakIterator.getWordInstance(Locale.ROOT);
    breaks.setText(samples.text());
    breaks.next(samples.below(3));
    return breaks;
  }

  private NumberFormat format() {
    NumberFormat format = samples.below(2) == 0 ? new DecimalFormat() : new ChoiceFormat("0#none");
    format.setMinimumIntegerDigits((int) samples.integer());
    format.setMaximumIntegerDigits((int) samples.integer());
    format.setMaximumFractionDigits((int) samples.integer());
    format.setMinimumFractionDigits((int) samples.integer());
    return format;
  }

  private Stack<String> stack() {
    Stack<String> stack = new Stack<>();
    stack.addAll(samples.texts());
    return stack;
  }

  private int port() {
    return (int) samples.between(0, 65_535);
  }

  private DatagramPacket packet(int offset) {
    DatagramPacket packet = new DatagramPacket(new byte[6], offset, samples.below(4));
    if (offset > 0) {
      packet.setPort(port());
    }
    return packet;
  }

  /** Nothing opens it. A URI's port may be above 65535. */
  private URI uri() {
    return URI.create("http://192.0.2.1" + (samples.below(2) == 0 ? "" : ":" + 2 * port()));
  }
}
