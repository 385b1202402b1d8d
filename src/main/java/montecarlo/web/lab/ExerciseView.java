package montecarlo.web.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.lab.exercise.DesignTask;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.FormulaTask;
import montecarlo.lab.exercise.Mark;
import montecarlo.lab.exercise.NumberTask;
import montecarlo.lab.exercise.Task;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Compute;
import montecarlo.method.Json;
import montecarlo.method.Reading;
import montecarlo.method.Result;
import montecarlo.web.view.Form;
import montecarlo.web.view.ResultView;
import org.jspecify.annotations.Nullable;

/** One exercise with a student's answer and what came of it, for the fragment "labs/exercise :: exercise". */
public final class ExerciseView {
    /** The button of a suggested mend: a field and its new text, as a query string. */
    private static final String CHANGE = "_change";

    private final Variant variant;
    private final Task task;
    private final String action;
    private final Map<String, String> hidden = new LinkedHashMap<>();
    private final Map<String, String> answer = new HashMap<>();
    private String status = "";
    private List<Refusal.Fault> faults = List.of();
    private Map<String, Reading> readings = Map.of();
    private List<MarkView.Note> trialNotes = List.of();
    private List<ResultView.Figure> charts = List.of();
    private @Nullable MarkView mark;
    private @Nullable ResultView result;
    private @Nullable Solution solution;
    private boolean isClosed;
    private boolean isTrying;
    private boolean isSolved;

    /** @param action where the form is posted, with the site's prefix */
    public ExerciseView(Variant variant, String action) {
        this.variant = variant;
        this.task = variant.exercise().task();
        this.action = action;
        if (task instanceof DesignTask design) {
            answer.putAll(design.start(variant));
        }
    }

    /** The answer's own fields, and nothing else that was posted. */
    public static Map<String, String> answerIn(Context ctx, Exercise exercise) {
        String[] change = requireNonNullElse(ctx.formParam(CHANGE), "").split("=", 2);
        Map<String, String> answer = new LinkedHashMap<>();
        for (String field : exercise.task().fields()) {
            String typed = change.length == 2 && change[0].equals(field)
                    ? URLDecoder.decode(change[1].replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8)
                    : requireNonNullElse(ctx.formParam(field), "");
            answer.put(field, typed.replace("\r\n", "\n"));
        }
        return answer;
    }

    /** Whether the student only wants to see how the answer runs or reads, which costs no attempt. */
    public static boolean isTrial(Context ctx) {
        return "try".equals(ctx.formParam("do")) || ctx.formParam(CHANGE) != null;
    }

    public ExerciseView hidden(String name, String value) {
        hidden.put(name, value);
        return this;
    }

    public ExerciseView answer(Map<String, String> typed) {
        answer.putAll(typed);
        return this;
    }

    public ExerciseView status(String sentence) {
        status = sentence;
        return this;
    }

    public ExerciseView marked(Mark given) {
        mark = new MarkView(given);
        return this;
    }

    public ExerciseView refused(Refusal refusal) {
        faults = refusal.faults();
        return this;
    }

    public ExerciseView closed() {
        isClosed = true;
        return this;
    }

    public ExerciseView trying() {
        isTrying = true;
        return this;
    }

    /** Puts the right answer on the page. */
    public ExerciseView solved() {
        isSolved = true;
        return this;
    }

    public boolean needsRun() {
        return isTrying || isSolved || variant.showsCharts() || task instanceof DesignTask;
    }

    public ExerciseView run(Compute compute) {
        try {
            charts = variant.showsCharts() ? uncaptioned(variant.run(compute)) : List.of();
            solution = isSolved ? Solution.of(variant, compute) : null;
        } catch (Refusal authors) {
            refused(Refusal.of("This exercise has a fault, so please tell its author. " + authors.getMessage()));
        }
        try {
            if (task instanceof DesignTask design && faults.isEmpty()) {
                show(design.tryOut(variant, answer, compute));
            } else if (isTrying && (task instanceof NumberTask || task instanceof FormulaTask)) {
                readings = Map.of(Task.ANSWER, variant.mark(answer, compute).reading());
            }
        } catch (Refusal refusal) {
            // A design is tried unasked so that its charts are there from the start, when it may well be blank.
            faults = isTrying ? refusal.faults() : faults;
        }
        return this;
    }

    /** A caption often says what is wrong with a run, which is for the student to see. */
    private static List<ResultView.Figure> uncaptioned(Result run) {
        return run.charts().stream()
                .map(chart -> new ResultView.Figure(
                        chart.title(),
                        "",
                        "",
                        Json.MAPPER
                                .<ObjectNode>valueToTree(chart)
                                .put("caption", "")
                                .toString()))
                .toList();
    }

    private void show(DesignTask.Trial trial) {
        result = new ResultView(trial.result());
        if (isTrying) {
            readings = trial.result().readings();
            trialNotes = MarkView.notes(trial.notes());
        }
    }

    public Question question() {
        return new Question(variant);
    }

    public Form form() {
        return Form.of(question().inputs(), answer, readings, faults);
    }

    public String typed() {
        return answer.getOrDefault(Task.ANSWER, "");
    }

    public String action() {
        return action;
    }

    public Map<String, String> hiddenFields() {
        return hidden;
    }

    public String statusLine() {
        return status;
    }

    public boolean isClosed() {
        return isClosed;
    }

    public boolean isRefused() {
        return !faults.isEmpty();
    }

    /** What the student has just done comes before an earlier mark. */
    public @Nullable MarkView mark() {
        return isTrying || isRefused() ? null : mark;
    }

    public List<MarkView.Note> trialNotes() {
        return trialNotes;
    }

    /** Whether a run stands beside the question, so that the page needs its whole width. */
    public boolean isWide() {
        return task instanceof DesignTask || !charts.isEmpty();
    }

    /** Of a run to diagnose. */
    public List<ResultView.Figure> charts() {
        return charts;
    }

    /** Of a design's trial. */
    public @Nullable ResultView result() {
        return result;
    }

    public @Nullable Solution solution() {
        return solution;
    }
}
