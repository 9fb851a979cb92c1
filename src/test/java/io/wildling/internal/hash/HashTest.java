package io.wildling.internal.hash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.hash.PerfectHashBuilder.CollisionException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashTest {
  @ParameterizedTest
  @CsvSource({
    "'', 0, deadbeefdeadbeef",
    "Four score and seven years ago, 0, ce7226e617770551",
    "Four score and seven years ago, 1, 6cbea4b3cd628161",
    "Four score and seven years ago, 4294967296, bd371de4e3607cae"
  })
  void jenkinsGivesThePublishedVectors(String key, long seed, String bThenC) {
    assertThat(Long.toHexString(JenkinsHash.hash(key.getBytes(UTF_8), seed))).isEqualTo(bThenC);
  }

  @Property(seed = "1")
  void charactersHashAsTheirBytesWhateverFollowsThem(@ForAll @StringLength(max = 30) String key) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * key.length()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asCharBuffer().put(key);
    char[] embedded = ("xy" + key + "\uffff\uffffabcde").toCharArray();
    assertThat(JenkinsHash.hash(embedded, 2, 2 + key.length(), 7))
        .isEqualTo(JenkinsHash.hash(bytes.array(), 7));
  }

  @Test
  void bloomFilterFollowsTheStandardFormulas() {
    assertThat(BloomFilter.bitsFor(109_583, 0.01)).isCloseTo(1_050_360L, within(1L));
    assertThat(BloomFilter.probesFor(109_583, 1_050_360)).isEqualTo(7);
  }

  @Test
  void equalHashesEndTheBuild() {
    assertThatThrownBy(() -> PerfectHashBuilder.build(new long[] {5, 9, 5}))
        .isInstanceOf(CollisionException.class);
    assertThatThrownBy(() -> PerfectHashBuilder.build(new long[1000]))
        .isInstanceOf(CollisionException.class);
  }

  @Test
  void anOverflowingBucketIsSplitAndAnEmptyOneFindsNothing() throws Exception {
    // All in the lower half of the range, so the first of two buckets would get 300 keys.
    long[] hashes = new Random(1).longs(300).map(hash -> hash >>> 1).toArray();
    PerfectHash hash = PerfectHashBuilder.build(hashes);
    assertThat(Arrays.stream(hashes).mapToInt(hash::slot).sorted().toArray())
        .isEqualTo(IntStream.range(0, 300).toArray());
    assertThat(hash.slot(-1)).isEqualTo(-1);
  }
}
