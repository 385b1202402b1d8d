package montecarlo.lab;

import java.time.Clock;
import montecarlo.lab.account.Instructors;
import montecarlo.lab.account.Invitations;
import montecarlo.lab.account.Sessions;
import montecarlo.lab.course.Assignments;
import montecarlo.lab.course.Courses;
import montecarlo.lab.course.Extensions;
import montecarlo.lab.course.Rosters;
import montecarlo.lab.course.Students;
import montecarlo.lab.work.Attempts;
import montecarlo.lab.work.Drafts;
import montecarlo.lab.work.Remarking;
import montecarlo.lab.work.Scores;
import montecarlo.store.Database;

/** Everything that is kept about instructors, courses and students' work, on one database and one clock. */
public record Classroom(
        Clock clock,
        Instructors instructors,
        Invitations invitations,
        Sessions sessions,
        Courses courses,
        Students students,
        Rosters rosters,
        Assignments assignments,
        Extensions extensions,
        Drafts drafts,
        Attempts attempts,
        Scores scores,
        Remarking remarking) {

    public static Classroom on(Database database, Clock clock) {
        return new Classroom(
                clock,
                new Instructors(database),
                new Invitations(database, clock),
                new Sessions(database, clock),
                new Courses(database, clock),
                new Students(database),
                new Rosters(database),
                new Assignments(database, clock),
                new Extensions(database),
                new Drafts(database),
                new Attempts(database, clock),
                new Scores(database),
                new Remarking(database));
    }
}
