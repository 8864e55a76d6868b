module game {
  requires static io.github.bitfacts.annotations;
  requires board;
}
