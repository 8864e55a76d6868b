package io.github.bitfacts.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8Test {
  /** The bytes on either side of each boundary in the format. */
  private static final byte[] EDGES =
      HexFormat.of().parseHex("007f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f3f4f5f7f8ff");

  @Test
  void everyCodePointIsEncodedAndDecodedAsByTheJdk() {
    StringBuilder text = new StringBuilder();
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      text.appendCodePoint(codePoint);
    }
    byte[] expected = text.toString().getBytes(UTF_8);
    assertThat(Utf8.encode(text.toString())).isEqualTo(expected);
    assertThat(Utf8.decode(expected)).isEqualTo(new String(expected, UTF_8));
  }

  @Test
  void theDecoderRejectsWhatTheJdkRejects() {
    Random random = new Random(8);
    for (int trial = 0; trial < 20_000; trial++) {
      byte[] bytes = new byte[1 + random.nextInt(4)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = EDGES[random.nextInt(EDGES.length)];
      }
      assertWithMessage(HexFormat.of().formatHex(bytes))
          .that(decoded(bytes))
          .isEqualTo(decodedByJdk(bytes));
    }
  }

  private static Optional<String> decoded(byte[] bytes) {
    try {
      return Optional.of(Utf8.decode(bytes));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static Optional<String> decodedByJdk(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException malformed) {
      return Optional.empty();
    }
  }
}
