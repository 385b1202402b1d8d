package montecarlo.lab.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import montecarlo.base.Refusal;
import montecarlo.store.Database;
import montecarlo.support.AtOnce;
import montecarlo.support.OnBothDatabases;
import montecarlo.support.TestClock;

class AccountsTest {
    private static final String EMAIL = "lecturer@example.edu";
    private static final String PASSWORD = "buffon drops needles";

    private final TestClock clock = new TestClock();

    private static String token(String path) {
        return path.substring(Invitations.PATH.length());
    }

    private Instructor setUp(Database database) {
        Invitations invitations = new Invitations(database, clock);
        return invitations
                .accept(token(invitations.firstAccount().orElseThrow()), "Lecturer", " Lecturer@Example.edu ", PASSWORD)
                .orElseThrow();
    }

    @OnBothDatabases
    void ofAllSetUpLinksOnlyOneMakesAnAccount(Database database) {
        Invitations invitations = new Invitations(database, clock);
        List<String> links = List.of(
                invitations.firstAccount().orElseThrow(),
                invitations.firstAccount().orElseThrow());

        List<Object> outcomes = AtOnce.run(
                4,
                i -> invitations
                        .accept(token(links.get(i % 2)), "Lecturer", i + EMAIL, PASSWORD)
                        .isPresent());

        assertThat(outcomes).containsExactlyInAnyOrder(true, false, false, false);
        assertThat(invitations.firstAccount()).isEmpty();
    }

    @OnBothDatabases
    void anInvitationOutlastsAMistakeButNotAWeek(Database database) {
        Invitations invitations = new Invitations(database, clock);
        String token = token(invitations.colleague(setUp(database)));

        assertThatThrownBy(() -> invitations.accept(token, "Tutor", EMAIL, PASSWORD))
                .hasMessageContaining("has an account already");
        assertThatThrownBy(() -> invitations.accept(token, "Tutor", "tutor", PASSWORD))
                .hasMessageContaining("name@example.edu");
        assertThatThrownBy(() -> invitations.accept(token, "Tutor", "tutor@example.edu", "short"))
                .hasMessageContaining("from 10 to");
        assertThat(invitations.find(token)).isPresent();
        clock.advance(Duration.ofDays(7));
        assertThat(invitations.accept(token, "Tutor", "tutor@example.edu", PASSWORD))
                .isEmpty();
    }

    @OnBothDatabases
    void thePasswordIsKeptAsArgon2idAndTheSessionAsADigest(Database database) {
        setUp(database);
        String session = new Sessions(database, clock).signIn(EMAIL, PASSWORD, "");

        assertThat(new Instructors(database).passwordHash(EMAIL).orElseThrow())
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
        List<String> stored = database.read(db -> db.select("SELECT token_digest FROM instructor_session")
                .mapTo(String.class)
                .list());
        assertThat(stored).containsExactly(Secrets.digest(session)).doesNotContain(session);
    }

    @OnBothDatabases
    void aSessionEndsOnSigningOutOrAfterTwelveHours(Database database) {
        Instructor instructor = setUp(database);
        Sessions sessions = new Sessions(database, clock);
        String left = sessions.start(instructor);
        String kept = sessions.start(instructor);

        sessions.signOut(left);
        assertThat(sessions.find(left)).isEmpty();
        assertThat(sessions.find(kept)).contains(instructor);
        clock.advance(Duration.ofHours(12));
        assertThat(sessions.find(kept)).isEmpty();
    }

    @OnBothDatabases
    void aResetEndsEverySessionAndTheOldPassword(Database database) {
        Instructor instructor = setUp(database);
        Sessions sessions = new Sessions(database, clock);
        Invitations invitations = new Invitations(database, clock);
        String session = sessions.start(instructor);

        invitations.accept(token(invitations.newPassword(EMAIL).orElseThrow()), "", "", "café au lait, merci");

        assertThat(sessions.find(session)).isEmpty();
        assertThatThrownBy(() -> sessions.signIn(EMAIL, PASSWORD, "")).isInstanceOf(Refusal.class);
        assertThat(sessions.find(sessions.signIn(EMAIL, "cafe\u0301 au lait, merci", "")))
                .contains(instructor);
        assertThat(invitations.newPassword("nobody@example.edu")).isEmpty();
    }

    @OnBothDatabases
    void simultaneousGuessesAreThrottledWithoutLockingOutAKnownBrowser(Database database) {
        Instructor instructor = setUp(database);
        Sessions sessions = new Sessions(database, clock);
        String known = sessions.start(instructor);
        sessions.signOut(known);

        List<Object> outcomes = AtOnce.run(12, i -> sessions.signIn(EMAIL, "wrong guess " + i, "browser " + i));

        assertThat(outcomes).filteredOn(Refusal.class::isInstance).hasSize(Throttle.TRIES);
        assertThatThrownBy(() -> sessions.signIn(EMAIL.toUpperCase(Locale.ROOT), PASSWORD, ""))
                .hasMessageContaining("Try again in 15 minutes");
        assertThat(sessions.find(sessions.signIn(EMAIL, PASSWORD, known))).contains(instructor);
        clock.advance(Throttle.WINDOW);
        assertThat(sessions.find(sessions.signIn(EMAIL, PASSWORD, ""))).contains(instructor);
    }
}
