package io.wildling.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LanesTest {
  private final List<Integer> done = new CopyOnWriteArrayList<>();

  @Test
  @Timeout(60)
  void tasksRunSideBySide() throws IOException {
    Phaser both = new Phaser(2);
    Lanes.run(
        2,
        List.of(1, 2),
        item -> {
          both.arriveAndAwaitAdvance();
          done.add(item);
        });
    assertThat(done).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void noTaskStartsAfterAFailure() {
    OrderedWork.Sink<Integer> task =
        item -> {
          if (item == 2) {
            throw new IOException("two is bad");
          }
          done.add(item);
        };
    assertThatThrownBy(() -> Lanes.run(1, List.of(1, 2, 3), task)).hasMessage("two is bad");
    assertThat(done).containsExactly(1);
  }
}
