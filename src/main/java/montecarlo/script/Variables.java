package montecarlo.script;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import montecarlo.formula.Expr;
import montecarlo.formula.Trees;

/** The user's variables in a script: the safe name of each, and its shape. */
final class Variables {
    enum Kind {
        DRAWN,
        CONSTANT,
        DATA
    }

    private record Shape(Kind kind, int size) {}

    private static final Shape ONE_DRAWN_NUMBER = new Shape(Kind.DRAWN, 0);
    private static final String OURS = "n at kept ";
    private static final String OF_R =
            "if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA NA_integer_ "
                    + "NA_real_ NA_character_ NA_complex_ pi";
    private static final String OF_PYTHON =
            "False None True and as assert async await break class continue def del elif else except "
                    + "finally for from global if import in is lambda nonlocal not or pass raise return try while with yield "
                    + "np stats special rng print float int len range sum min max abs round zip list dict tuple enumerate";

    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Shape> shapes = new LinkedHashMap<>();
    private final Set<String> conditions = new HashSet<>();

    Variables(Language language) {
        taken.addAll(List.of((OURS + language.pick(OF_R, OF_PYTHON)).split(" ")));
        taken.addAll(Preamble.helperNames(language));
    }

    void reserve(String... own) {
        taken.addAll(List.of(own));
    }

    String name(String variable) {
        return names.computeIfAbsent(variable, typed -> {
            String plain = typed.replace("]", "").replaceAll("[^A-Za-z0-9_]", "_");
            String name = plain.matches("[A-Za-z].*") ? plain : "v" + plain;
            while (!taken.add(name)) {
                name += "_";
            }
            return name;
        });
    }

    void declare(String variable, Kind kind, int size) {
        shapes.put(variable, new Shape(kind, size));
    }

    void declareCondition(String variable) {
        conditions.add(variable);
    }

    /** Those that hold a comparison, and so guard a product as the comparison would. */
    Set<String> conditions() {
        return conditions;
    }

    Kind kind(String variable) {
        return shapes.getOrDefault(variable, ONE_DRAWN_NUMBER).kind;
    }

    int size(String variable) {
        return shapes.getOrDefault(variable, ONE_DRAWN_NUMBER).size;
    }

    List<String> drawn() {
        return shapes.keySet().stream().filter(name -> kind(name) == Kind.DRAWN).toList();
    }

    boolean isConstant(Expr formula) {
        return formula.variables().stream().allMatch(name -> kind(name) == Kind.CONSTANT);
    }

    /** The length of the array that a formula gives, or 0 if it gives one number. */
    int size(Expr formula) {
        return Trees.<Integer>fold(
                formula,
                (node, done) -> node instanceof Expr.Var variable
                        ? size(variable.name())
                        : node instanceof Expr.Reduce
                                ? 0
                                : node.children().stream()
                                        .mapToInt(done::apply)
                                        .max()
                                        .orElse(0));
    }
}
