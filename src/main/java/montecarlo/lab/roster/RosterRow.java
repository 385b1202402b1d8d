package montecarlo.lab.roster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Grid;
import montecarlo.lab.account.Typed;
import montecarlo.lab.course.Person;

/** Reads one person from a row, undoing what spreadsheets and exports do to ids. */
final class RosterRow {
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—?.]+|#?n/?a|null|none|nan");
    private static final Pattern WRAPPED = Pattern.compile("=\"(.*)\"|['#](.*)|(\\d+)[.,]00?");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{3})+");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@/+'-]*+");
    private static final Pattern ADDRESS = Pattern.compile("[^@\\s<>,;:]+@[^@\\s<>,;:]+");
    private static final Pattern SPACED = Pattern.compile("\\p{L}{0,3}+[\\d ]++\\p{L}?");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?(\\W.*)?");

    private final Layout layout;
    private final Grid.Row row;

    RosterRow(Layout layout, Grid.Row row) {
        this.layout = layout;
        this.row = row;
    }

    /** A repeated header, a total, or one of the rows that Canvas adds. */
    boolean isFurniture() {
        return Layout.isCanvasNote(row)
                || row.cell(0).equals("Student, Test")
                || TOTAL.matcher(row.cell(0)).matches() && row.cells().stream().noneMatch(Typed::isEmail)
                || layout.header()
                        .map(Grid.Row::cells)
                        .filter(row.cells()::equals)
                        .isPresent();
    }

    /** With no identifiers, if the row has none that a student could type. */
    Person person() {
        Matcher address = ADDRESS.matcher(text(Column.EMAIL));
        return new Person(
                name(),
                id(Column.NUMBER),
                id(Column.LOGIN),
                address.find() ? Typed.key(address.group()) : "",
                text(Column.SECTION));
    }

    private String name() {
        String whole = text(Column.NAME);
        String given = text(Column.GIVEN);
        String family = text(Column.FAMILY);
        if (!family.isEmpty() && (!given.isEmpty() || whole.isEmpty())) {
            return Typed.tidy(given + " " + family);
        }
        // Beside a first or a last name alone, "name" is the other part in many languages.
        return Typed.tidy(
                (whole.contains(given) ? "" : given) + " " + whole + " " + (whole.contains(family) ? "" : family));
    }

    private String id(Column column) {
        Matcher wrapped = WRAPPED.matcher(text(column));
        String bare = wrapped.matches() ? wrapped.replaceFirst("$1$2$3") : text(column);
        String id = SPACED.matcher(bare).matches() ? bare.replace(" ", "") : bare;
        if (SCIENTIFIC.matcher(id).matches()) {
            throw Refusal.of(
                    "The id in row " + row.number() + " is " + Text.quote(id)
                            + ": a spreadsheet has rounded it. Format that column as text or as whole numbers, and save the file again.");
        }
        return GROUPED.matcher(id).matches()
                ? id.replace(",", "")
                : ID.matcher(id).matches() ? id : "";
    }

    private String text(Column column) {
        String cell = layout.cell(row, column);
        if (cell.length() > Typed.MAX_LENGTH) {
            throw Refusal.of("The " + column.words + " in row " + row.number() + " is longer than " + Typed.MAX_LENGTH
                    + " characters.");
        }
        return NOTHING.matcher(cell).matches() && (column.identifies() || !Character.isLetter(cell.charAt(0)))
                ? ""
                : Typed.tidy(cell);
    }
}
