package montecarlo.web.lab;

import java.util.List;
import montecarlo.base.Text;
import montecarlo.lab.exercise.Lab;

/** A lab as a list of its exercises. */
public record Outline(Lab lab) {
    public record Entry(String id, String title, Kind kind, String points) {}

    static String points(double points) {
        return Text.number(points) + (points == 1 ? " point" : " points");
    }

    /** HTML. */
    public String introduction() {
        return Prose.html(lab.introduction());
    }

    public String size() {
        int count = lab.exercises().size();
        return count + (count == 1 ? " exercise, " : " exercises, ") + points(lab.points());
    }

    public List<Entry> entries() {
        return lab.exercises().stream()
                .map(each -> new Entry(
                        each.id(), each.title(), Kind.named(each.task().kind()), points(each.points())))
                .toList();
    }
}
