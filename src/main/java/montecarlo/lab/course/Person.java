package montecarlo.lab.course;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import montecarlo.lab.account.Typed;

/**
 * A student as their institution knows them. Whatever is not known is empty.
 *
 * @param number the student number: Canvas's SIS User ID, Moodle's ID number
 */
public record Person(String name, String number, String login, String email, String section) {
    /** From what a student types on joining. */
    static Person of(String name, String identifier) {
        String id = Typed.required("identifier", identifier, "your student id or email address")
                .replace(" ", "");
        String called = Typed.required("name", name, "your name");
        return id.contains("@")
                ? new Person(called, "", "", Typed.email("identifier", id), "")
                : new Person(called, id, "", "", "");
    }

    public List<String> identifiers() {
        return Stream.of(number, login, email)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    /** The name, or an identifier where a roster gave no name. */
    public String label() {
        return name.isEmpty() ? identifiers().get(0) : name;
    }

    /** Forms under which two spellings of one identifier meet. Spreadsheets drop leading zeros and group digits. */
    public List<String> keys() {
        return identifiers().stream()
                .map(Typed::key)
                .map(key -> key.matches("\\d{1,3}([.,]\\d{3})+") ? key.replaceAll("\\D", "") : key)
                .map(key -> key.replaceFirst("^0+(?=\\d+$)", ""))
                .distinct()
                .toList();
    }

    /** This, with its blanks filled from another record of the same person. */
    Person over(Person other) {
        BinaryOperator<String> either = (mine, theirs) -> mine.isEmpty() ? theirs : mine;
        return new Person(
                either.apply(name, other.name),
                either.apply(number, other.number),
                either.apply(login, other.login),
                either.apply(email, other.email),
                either.apply(section, other.section));
    }
}
