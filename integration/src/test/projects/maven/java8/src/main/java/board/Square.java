package board;

import io.github.bitfacts.annotations.Guarded;
import io.github.bitfacts.annotations.Range;

@Guarded
@Range(from = 0, to = 63)
public @interface Square {}
