package montecarlo.web.student;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.ChoiceTask;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Task;
import montecarlo.lab.work.Attempt;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.lab.work.Work;
import montecarlo.web.access.Times;

/** A student's work as plain text: each question as they were asked it, every attempt and any draft. No right answers. */
final class Transcript {
    private final Classroom room;
    private final Course course;
    private final Student student;
    private final Times times;
    private final List<String> lines = new ArrayList<>();

    Transcript(Classroom room, Course course, Student student) {
        this.room = room;
        this.course = course;
        this.student = student;
        this.times = new Times(course.zone());
    }

    String of(List<Assignment> assignments) {
        lines.add(course.title());
        lines.add("The work of " + student.person().label() + " ("
                + String.join(", ", student.person().identifiers()) + ")");
        lines.add("As it stood on " + times.showExactly(room.clock().instant()).text());
        for (Assignment assignment : assignments) {
            ScoreSheet sheet = room.scores().of(assignment, student);
            heading(
                    assignment.lab().title(),
                    sheet.total(student),
                    assignment.lab().points(),
                    "=");
            for (Exercise exercise : assignment.lab().exercises()) {
                exercise(new Work(assignment, student, exercise), sheet.of(student, exercise));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private void heading(String title, double points, double possible, String rule) {
        String heading = title + ": " + Points.text(points) + " of " + Points.text(possible);
        lines.addAll(List.of("", heading, rule.repeat(heading.length())));
    }

    private void exercise(Work work, Score score) {
        heading(work.exercise().title(), score.points(), score.possible(), "-");
        lines.add(work.variant().fill(work.exercise().prompt()).strip());
        List<Attempt> attempts = room.attempts().of(work);
        attempts.stream().sorted(Comparator.comparingInt(Attempt::number)).forEach(attempt -> {
            lines.add("\nAttempt " + attempt.number() + ", "
                    + times.showExactly(attempt.submitted()).text() + ", receipt " + attempt.receipt() + ": "
                    + AttemptView.outcome(attempt.mark()));
            answer(work, attempt.answer());
            attempt.mark().notes().forEach(note -> indented("> " + note.finding()));
        });
        room.drafts()
                .of(work)
                .filter(draft ->
                        attempts.isEmpty() || !draft.equals(attempts.get(0).answer()))
                .ifPresent(draft -> {
                    lines.add("\nDraft, not submitted");
                    answer(work, draft);
                });
        if (!score.byHand().comment().isEmpty()) {
            lines.add("\nYour instructor's comment");
            indented(score.byHand().comment());
        }
    }

    private void answer(Work work, Map<String, String> answer) {
        if (work.exercise().task() instanceof ChoiceTask choice) {
            choice.offers(work.variant()).stream()
                    .filter(offer -> answer.containsValue(offer.token()))
                    .forEach(offer -> indented(offer.text()));
        } else {
            answer.forEach((field, typed) ->
                    indented(field.equals(Task.ANSWER) || typed.isBlank() ? typed : field + ": " + typed));
        }
    }

    private void indented(String text) {
        text.lines().forEach(line -> lines.add("    " + line));
    }
}
