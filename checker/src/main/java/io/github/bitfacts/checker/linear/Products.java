package io.github.bitfacts.checker.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * Multiplies sums out. A product of two unknowns is a new one, of which it is known that it grows
 * with each factor: {@code y < h} and {@code w >= 0} give {@code y * w + w <= h * w}.
 */
final class Products {
  /** A new product is compared with only so many others that have the same factor. */
  private static final int MAX_PEERS = 6;

  private record Product(Unknown one, Unknown other, Sum value) {}

  private final Constraints constraints;
  private final List<Product> all = new ArrayList<>();

  /** For each factor, its products by their other factor. */
  private final Map<Unknown, Map<Unknown, Sum>> known = new HashMap<>();

  Products(Constraints constraints) {
    this.constraints = constraints;
  }

  Sum of(Sum left, Sum right) {
    Sum product = right.times(left.constant);
    for (int i = 0; i < left.size(); i++) {
      product = product.plus(left.factor(i).multiply(right.constant), Sum.of(left.unknown(i)));
      for (int j = 0; j < right.size(); j++) {
        BigInteger factor = left.factor(i).multiply(right.factor(j));
        product = product.plus(factor, of(left.unknown(i), right.unknown(j)));
      }
    }
    return product;
  }

  /**
   * Where the last search ended on a wrong product, makes that right for the values that its
   * factors had. Thus {@code q >= 101} gives {@code q * n >= 101 * n}. Tells whether there was one.
   */
  boolean correct() {
    boolean found = false;
    for (Product product : all) {
      Sum one = Sum.of(product.one);
      Sum other = Sum.of(product.other);
      BigInteger first = constraints.lastValueOf(one);
      BigInteger second = constraints.lastValueOf(other);
      if (!first.multiply(second).equals(constraints.lastValueOf(product.value))) {
        relate(other, one, product.value, Sum.of(first), other.times(first));
        relate(one, other, product.value, Sum.of(second), one.times(second));
        found = true;
      }
    }
    return found;
  }

  private Sum of(Unknown one, Unknown other) {
    Sum product = productsOf(one).get(other);
    if (product == null) {
      Sum low = Sum.of(one).times(other.min);
      Sum high = Sum.of(one).times(other.max);
      product = constraints.number(low.min().min(high.min()), low.max().max(high.max()));
      all.add(new Product(one, other, product));
      add(one, other, product);
      if (one != other) {
        add(other, one, product);
      }
    }
    return product;
  }

  private void add(Unknown shared, Unknown other, Sum product) {
    Sum factor = Sum.of(shared);
    Sum count = Sum.of(other);
    for (BigInteger end : new TreeSet<>(List.of(other.min, BigInteger.ZERO, other.max))) {
      relate(factor, count, product, Sum.of(end), factor.times(end));
    }
    productsOf(shared).entrySet().stream()
        .limit(MAX_PEERS)
        .forEach(peer -> relate(factor, count, product, Sum.of(peer.getKey()), peer.getValue()));
    productsOf(shared).put(other, product);
  }

  /** Takes two counts, each followed by its product with the factor. */
  private void relate(Sum factor, Sum count, Sum product, Sum otherCount, Sum otherProduct) {
    Sum more = count.minus(otherCount);
    Sum gain = product.minus(otherProduct);
    constraints.require(
        Formula.any(
            constraints.negative(factor),
            Formula.all(constraints.less(Sum.ZERO, more), constraints.atMost(factor, gain)),
            Formula.all(constraints.equal(more, Sum.ZERO), constraints.equal(gain, Sum.ZERO)),
            Formula.all(constraints.negative(more), constraints.atMost(gain, factor.negated()))));
  }

  private Map<Unknown, Sum> productsOf(Unknown factor) {
    return known.computeIfAbsent(factor, unused -> new LinkedHashMap<>());
  }
}
