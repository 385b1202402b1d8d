package montecarlo.web.access;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Typed;
import org.jspecify.annotations.Nullable;

/** Times as a course types and shows them. */
public record Times(ZoneId zone) {
    private static final DateTimeFormatter MINUTES =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss z", Locale.ENGLISH);
    private static final Pattern REGION =
            Pattern.compile("(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*");

    public static final List<String> ZONES = Stream.concat(
                    Stream.of("UTC"),
                    ZoneId.getAvailableZoneIds().stream()
                            .filter(REGION.asMatchPredicate())
                            .sorted())
            .toList();

    /** @param iso with the course's offset, from which a browser can tell whether its own differs */
    public record Shown(String iso, String text) {}

    public static ZoneId zoneNamed(String name) {
        if (!ZONES.contains(name)) {
            throw Refusal.of("zone", "Choose a time zone from the list.");
        }
        return ZoneId.of(name);
    }

    public Shown show(Instant time) {
        return shown(time, MINUTES);
    }

    /** For a receipt. */
    public Shown showExactly(Instant time) {
        return shown(time, SECONDS);
    }

    private Shown shown(Instant time, DateTimeFormatter format) {
        ZonedDateTime local = time.truncatedTo(ChronoUnit.SECONDS).atZone(zone);
        return new Shown(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local), format.format(local));
    }

    /** The value of a datetime-local field. */
    public String typed(@Nullable Instant time) {
        return time == null
                ? ""
                : LocalDateTime.ofInstant(time, zone)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString();
    }

    /** Null if it is blank. In the hour that happens twice when the clocks go back, it is the second. */
    public @Nullable Instant read(String field, String typed) {
        if (typed.isBlank()) {
            return null;
        }
        LocalDateTime local;
        try {
            local = LocalDateTime.parse(Typed.tidy(typed).replace(' ', 'T')).truncatedTo(ChronoUnit.MINUTES);
        } catch (DateTimeParseException unreadable) {
            throw Refusal.of(field, "Give a date and a time, such as 2030-03-01 17:00.");
        }
        if (local.getYear() < 2000 || local.getYear() > 2199) {
            throw Refusal.of(
                    field, "The year reads as " + local.getYear() + ". Give all four of its digits, such as 2030.");
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw Refusal.of(
                    field, "The clocks in " + zone + " skip this time as they go forward. Choose one an hour later.");
        }
        return local.atZone(zone).withLaterOffsetAtOverlap().toInstant();
    }
}
