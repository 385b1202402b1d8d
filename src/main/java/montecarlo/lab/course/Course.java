package montecarlo.lab.course;

import java.time.ZoneId;

/** @param zone the one in which its times are typed and shown */
public record Course(String id, String title, ZoneId zone, String joinCode, Admission admission) {
    /** Who may join with the code. */
    public enum Admission {
        ANYONE,
        ROSTER,
        CLOSED
    }

    /** The code in two halves, which is easier to copy. */
    public String shownCode() {
        int half = joinCode.length() / 2;
        return joinCode.substring(0, half) + "-" + joinCode.substring(half);
    }
}
