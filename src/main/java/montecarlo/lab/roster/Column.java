package montecarlo.lab.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.lab.account.Typed;

/** What a column of a class list can hold, and the headings that it goes by, the surest first. */
enum Column {
    NAME(
            "name",
            "fullname|studentname|studentfullname|displayname|sortablename|nombrecompleto",
            "names?|students?|naam|nombre|nome|namn|navn"),
    GIVEN("first name", "(student)?(first|given|fore)names?|first|vorname|prenom|voornaam|fornamn|fornavn"),
    FAMILY(
            "last name",
            "(student)?((last|family|sur)names?)|last|nachname|familienname|nom(defamille)?|apellidos?|cognome|sobrenome|achternaam|efternamn|etternavn"),
    NUMBER(
            "student id",
            "sisuserid|sisid|orgdefinedid|idnumber|numerodidentification|idnummer",
            "(student|university|campus|registration|candidate|matriculation|matric|roll|enrolment|enrollment)(id)?(id|number|no|nr|num|nummer|code)"
                    + "|matrikel(nummer|nr)|matricul[ae]|matricola|(numero|no|n)d?etudiant",
            "id|sid|uid|uin|emplid|identifier"),
    LOGIN("login", "sisloginid", "username|login(id|name)?|netid|userid|anmeldename|benutzername"),
    EMAIL(
            "email address",
            "(student|university|institution|institutional|campus|school)e?mail(address)?",
            "e?mail(address|adresse|adres)?|courriel|adressedecourriel|correo(electronico)?"),
    SECTION("section", "sections?", "(lab|tutorial)?(groups?|section)|class|gruppe|groupe|grupo");

    final String words;
    private final List<Pattern> headings;

    Column(String words, String... headings) {
        this.words = words;
        this.headings = Stream.of(headings).map(Pattern::compile).toList();
    }

    boolean identifies() {
        return this == NUMBER || this == LOGIN || this == EMAIL;
    }

    /** Where this column stands in a header of {@link #plain} headings. */
    OptionalInt find(List<String> header) {
        return headings.stream()
                .flatMapToInt(heading -> IntStream.range(0, header.size())
                        .filter(i -> heading.matcher(header.get(i)).matches()))
                .findFirst();
    }

    /** In small letters, without accents, spaces, punctuation or a remark in brackets. */
    static String plain(String heading) {
        return heading.length() > Typed.MAX_LENGTH
                ? ""
                : Normalizer.normalize(heading.replace("#", "number"), Normalizer.Form.NFKD)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\\([^()]*\\)|[^a-z0-9]", "");
    }
}
