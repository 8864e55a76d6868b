package io.github.bitfacts.checker.library;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.chrono.JapaneseDate;
import java.time.chrono.JapaneseEra;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ValueRange;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneOffsetTransitionRule.TimeDefinition;
import java.util.Date;
import java.util.List;

/** Samples of dates and times, from the whole of their ranges and often from the very ends. */
record Times(Samples samples) {

  /** Null for any other type. */
  @SuppressWarnings("JavaUtilDate") // the table has rows for it
  Object of(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "LocalDate" -> date();
      case "LocalTime" -> time();
      case "LocalDateTime" -> LocalDateTime.of(date(), time());
      case "OffsetTime" -> time().atOffset(offset());
      case "OffsetDateTime" -> OffsetDateTime.of(date(), time(), offset());
      case "ZonedDateTime" -> date().atTime(time()).atZone(offset());
      case "Year" -> Year.from(date());
      case "YearMonth" -> YearMonth.from(date());
      case "MonthDay" -> MonthDay.from(date());
      case "ZoneOffset" -> offset();
      case "Instant" -> instant();
      case "Duration" -> Duration.ofSeconds(samples.integer(), within(ChronoField.NANO_OF_SECOND));
      case "Period" ->
          Period.of((int) samples.integer(), (int) samples.integer(), (int) samples.integer());
      case "JapaneseDate" -> JapaneseDate.from(modernDate());
      case "MinguoDate" -> MinguoDate.from(modernDate());
      case "ThaiBuddhistDate" -> ThaiBuddhistDate.from(modernDate());
      case "JapaneseEra" -> samples.pick(List.of(JapaneseEra.values()));
      case "WeekFields" -> WeekFields.of(date().getDayOfWeek(), 1 + samples.below(7));
      case "ZoneOffsetTransitionRule" -> rule();
      case "Date" -> new Date(samples.integer());
      default -> null;
    };
  }

  private LocalDate date() {
    return LocalDate.ofEpochDay(within(ChronoField.EPOCH_DAY));
  }

  private LocalDate modernDate() {
    return LocalDate.ofEpochDay(samples.below(100_000));
  }

  private LocalTime time() {
    return LocalTime.ofNanoOfDay(within(ChronoField.NANO_OF_DAY));
  }

  private ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds((int) within(ChronoField.OFFSET_SECONDS));
  }

  private Instant instant() {
    long second = samples.between(Instant.MIN.getEpochSecond(), Instant.MAX.getEpochSecond());
    return Instant.ofEpochSecond(second, within(ChronoField.NANO_OF_SECOND));
  }

  private ZoneOffsetTransitionRule rule() {
    int day = (int) (samples.below(2) == 0 ? samples.between(-28, -1) : samples.between(1, 31));
    ZoneOffset utc = ZoneOffset.UTC;
    return ZoneOffsetTransitionRule.of(
        Month.MAY, day, null, LocalTime.NOON, false, TimeDefinition.UTC, utc, utc, offset());
  }

  private long within(ChronoField field) {
    ValueRange range = field.range();
    return samples.between(range.getMinimum(), range.getMaximum());
  }
}
