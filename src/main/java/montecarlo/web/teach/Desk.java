package montecarlo.web.teach;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.HashMap;
import java.util.Map;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;
import montecarlo.web.access.Pages;
import montecarlo.web.access.Posted;
import montecarlo.web.access.TeachPages;
import montecarlo.web.access.TeacherGate;
import montecarlo.web.access.Times;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;

/** What every part of the instructors' side works with. */
record Desk(Site site, Pages pages, TeachPages views, TeacherGate gate, Runner runner, Classroom room) {
    /** Renders a page about the course that the address leads to. */
    void render(Context ctx, String template, Map<String, ?> model) {
        Course course = gate.course(ctx);
        Map<String, Object> all = new HashMap<>(model);
        all.put("course", course);
        all.put("home", address(course));
        views.render(ctx, template, all);
    }

    Times times(Context ctx) {
        return new Times(gate.course(ctx).zone());
    }

    static String address(Course course) {
        return "/teach/courses/" + course.id();
    }

    static String address(Assignment assignment) {
        return "/teach/labs/" + assignment.id();
    }

    static String address(Student student) {
        return "/teach/students/" + student.id();
    }

    static String address(Assignment assignment, Student student) {
        return address(assignment) + "/students/" + student.id();
    }

    Exercise exercise(Context ctx) {
        return gate.assignment(ctx).lab().exercise(ctx.pathParam("exercise")).orElseThrow(NotFoundResponse::new);
    }

    /** The page of a long list that is asked for, from 1. */
    static int page(Context ctx) {
        String typed = Posted.isPost(ctx) ? Posted.text(ctx, "page") : String.valueOf(ctx.queryParam("page"));
        return typed.matches("[1-9]\\d{0,3}") ? Integer.parseInt(typed) : 1;
    }
}
