package io.github.bitfacts.checker.domain;

/**
 * The integers that leave {@code remainder} when divided by {@code modulus}.
 *
 * @param modulus read as unsigned; 1 says nothing, and 0 says that the value is the remainder
 * @param remainder below a non-zero modulus and never negative, as {@link Math#floorMod} gives it
 */
public record Congruence(long modulus, long remainder) {}
