package io.github.bitfacts.checker.program;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class IntMapTest {

  @Test
  void behavesLikeAMapAndLeavesOldVersionsAlone() {
    Random random = new Random(1);
    List<IntMap<String>> versions = new ArrayList<>(List.of(IntMap.empty()));
    List<Map<Integer, String>> models = new ArrayList<>(List.of(Map.of()));
    for (int round = 0; round < 2_000; round++) {
      int from = random.nextInt(versions.size());
      int key = random.nextInt(1 << random.nextInt(31));
      String value = random.nextInt(5) == 0 ? null : "v" + round;
      Map<Integer, String> model = new HashMap<>(models.get(from));
      model.compute(key, (unused, old) -> value);
      IntMap<String> map = versions.get(from).with(key, value);

      int other = random.nextInt(versions.size());
      SortedSet<Integer> differing = new TreeSet<>(model.keySet());
      differing.addAll(models.get(other).keySet());
      differing.forEach(known -> assertThat(map.get(known)).isEqualTo(model.get(known)));
      differing.retainAll(model.keySet());
      differing.removeIf(known -> Objects.equals(model.get(known), models.get(other).get(known)));
      assertThat(map.differences(versions.get(other)))
          .containsExactlyElementsIn(differing)
          .inOrder();
      versions.add(map);
      models.add(model);
    }
  }
}
