package io.github.bitfacts.checker.library;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.DatagramSocket;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.Selector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.ZipFile;

/** Samples that are backed by a file or must be closed. No socket is ever bound or connected. */
final class Devices implements Closeable {
  /** A write far into a file could fill the disk. */
  static final int FARTHEST_WRITE = 4096;

  private final Samples samples;
  private final Path directory;
  private final List<Closeable> opened = new ArrayList<>();

  Devices(Samples samples, Path directory) {
    this.samples = samples;
    this.directory = directory;
  }

  /** Null for any other type. */
  Object of(Class<?> type) throws IOException {
    return switch (type.getSimpleName()) {
      case "Path" -> file();
      case "File" -> (samples.below(4) == 0 ? directory.resolve("absent") : file()).toFile();
      case "BasicFileAttributes" -> Files.readAttributes(file(), BasicFileAttributes.class);
      case "RandomAccessFile" -> sought(new RandomAccessFile(file().toFile(), "r"));
      case "FileInputStream" -> skipped(new FileInputStream(file().toFile()));
      case "FileChannel", "SeekableByteChannel", "ReadableByteChannel", "WritableByteChannel" ->
          channel();
      case "ScatteringByteChannel", "GatheringByteChannel" -> channel();
      case "AsynchronousFileChannel" -> kept(AsynchronousFileChannel.open(file()));
      case "FileLock" -> channel().lock(samples.below(9), samples.below(9), false);
      case "ZipFile" ->
          kept(new ZipFile(Files.write(directory.resolve("zip"), samples.zip()).toFile()));
      case "Selector" -> kept(Selector.open()).wakeup();
      case "Socket" -> kept(new Socket());
      case "ServerSocket" -> kept(new ServerSocket());
      case "DatagramSocket" -> kept(new DatagramSocket((SocketAddress) null));
      case "Timer" -> timer();
      case "Deflater" -> deflater();
      case "Inflater" -> inflater();
      default -> null;
    };
  }

  private Path file() throws IOException {
    int length = samples.below(4);
    Path file = directory.resolve("bytes" + length);
    return Files.exists(file)
        ? file
        : Files.write(file, new byte[][] {{}, {0}, {-1, 7}, {0, -1, 7}}[length]);
  }

  /** Now and then past the end. */
  private RandomAccessFile sought(RandomAccessFile file) throws IOException {
    kept(file).seek(samples.below(4));
    return file;
  }

  private FileInputStream skipped(FileInputStream in) throws IOException {
    kept(in).getChannel().position(samples.below(4));
    return in;
  }

  private FileChannel channel() throws IOException {
    FileChannel channel = kept(FileChannel.open(directory.resolve("channel"), CREATE, READ, WRITE));
    return channel.truncate(8).position(samples.below(10));
  }

  private Timer timer() {
    Timer timer = new Timer(true);
    opened.add(timer::cancel);
    return timer;
  }

  private Deflater deflater() {
    Deflater deflater = new Deflater();
    opened.add(deflater::end);
    deflater.setInput(samples.bytes());
    deflater.finish();
    return deflater;
  }

  private Inflater inflater() throws IOException {
    Inflater inflater = new Inflater();
    opened.add(inflater::end);
    inflater.setInput(samples.deflated());
    return inflater;
  }

  private <T extends Closeable> T kept(T device) {
    opened.add(device);
    return device;
  }

  /** Closes all that it has made so far. */
  @Override
  public void close() throws IOException {
    for (Closeable device : opened) {
      device.close();
    }
    opened.clear();
  }
}
