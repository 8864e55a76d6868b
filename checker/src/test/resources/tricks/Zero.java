import io.github.bitfacts.annotations.*;

// The difference between a trick and the plain way to compute the same.
@Range(from = 0, to = 0)
@interface Zero {}
