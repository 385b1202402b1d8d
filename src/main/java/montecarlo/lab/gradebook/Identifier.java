package montecarlo.lab.gradebook;

import montecarlo.lab.course.Person;

/** A field by which Moodle can match rows to its users. */
public enum Identifier {
    EMAIL("Email address"),
    NUMBER("ID number"),
    LOGIN("Username");

    private final String heading;

    Identifier(String heading) {
        this.heading = heading;
    }

    /** As Moodle's import form names it. */
    public String heading() {
        return heading;
    }

    public String of(Person person) {
        return switch (this) {
            case EMAIL -> person.email();
            case NUMBER -> person.number();
            case LOGIN -> person.login();
        };
    }
}
