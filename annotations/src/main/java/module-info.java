/** The BitFacts annotations. Nothing needs them at run time, so {@code requires static} will do. */
module io.github.bitfacts.annotations {
  exports io.github.bitfacts.annotations;
}
