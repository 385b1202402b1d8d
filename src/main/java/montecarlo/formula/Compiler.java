package montecarlo.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers the distinct values in some formulas, then gives them as few registers as it can. */
final class Compiler {
    private record Value(Object operation, List<Integer> operands) {}

    private final List<String> variables;
    private final Map<Value, Integer> numbers = new HashMap<>();
    private final List<Value> values = new ArrayList<>();
    private final List<Expr> sources = new ArrayList<>();

    Compiler(List<String> variables) {
        this.variables = variables;
        for (String name : variables) {
            Value value = new Value(Expr.variable(name), List.of());
            numbers.put(value, values.size());
            values.add(value);
            sources.add(Expr.variable(name));
        }
    }

    Program compile(List<Expr> formulas) {
        IdentityHashMap<Expr, Integer> numbered = new IdentityHashMap<>();
        // Formulas that are one and the same tree, as an array's parameters often are, are lowered once.
        IdentityHashMap<Expr, Expr> lowered = new IdentityHashMap<>();
        int[] results = formulas.stream()
                .mapToInt(formula -> number(lowered.computeIfAbsent(formula, Simplifier::lower), numbered))
                .toArray();
        return allocate(results);
    }

    private int number(Expr node, IdentityHashMap<Expr, Integer> numbered) {
        Integer known = numbered.get(node);
        if (known != null) {
            return known;
        }
        List<Integer> operands = new ArrayList<>();
        for (Expr child : node.children()) {
            operands.add(number(child, numbered));
        }
        Object operation = node instanceof Expr.Apply apply
                ? apply.op()
                : node instanceof Expr.Chance chance
                        ? List.of(chance.lookup(), chance.law().recipe())
                        : node;
        int number = numbers.computeIfAbsent(new Value(operation, operands), value -> {
            if (value.operation() instanceof Expr && !(node instanceof Expr.Num)) {
                throw new IllegalArgumentException(node + " is not expanded, or not among " + variables);
            }
            values.add(value);
            sources.add(node);
            return values.size() - 1;
        });
        numbered.put(node, number);
        return number;
    }

    private Program allocate(int[] results) {
        int[] lastUse = new int[values.size()];
        int[] register = new int[values.size()];
        List<Double> initial = new ArrayList<>();
        for (int v = 0; v < values.size(); v++) {
            for (int operand : values.get(v).operands()) {
                lastUse[operand] = v;
            }
            if (isLeaf(v)) {
                register[v] = initial.size();
                initial.add(sources.get(v) instanceof Expr.Num num ? num.value() : 0.0);
            }
        }
        for (int result : results) {
            lastUse[result] = Integer.MAX_VALUE;
        }
        Deque<Integer> free = new ArrayDeque<>();
        List<Program.Instruction> code = new ArrayList<>();
        double cost = 1;
        for (int v = 0; v < values.size(); v++) {
            if (isLeaf(v)) {
                continue;
            }
            if (free.isEmpty()) {
                free.push(initial.size());
                initial.add(0.0);
            }
            // Taken before the operands are freed, since some kernels read them again after writing.
            register[v] = free.pop();
            List<Integer> operands = values.get(v).operands();
            int[] from =
                    operands.stream().mapToInt(operand -> register[operand]).toArray();
            if (sources.get(v) instanceof Expr.Chance chance) {
                code.add(new Program.Instruction(null, ChanceCall.of(chance), from, register[v]));
                cost += chance.lookup().cost(chance.law().recipe());
            } else {
                Op op = (Op) values.get(v).operation();
                code.add(new Program.Instruction(op, null, Arrays.copyOf(from, 3), register[v]));
                cost += op.cost();
            }
            for (int operand : new LinkedHashSet<>(operands)) {
                if (lastUse[operand] == v && !isLeaf(operand)) {
                    free.push(register[operand]);
                }
            }
        }
        return new Program(
                variables.size(),
                code.toArray(Program.Instruction[]::new),
                IntStream.of(results).map(v -> register[v]).toArray(),
                initial.stream().mapToDouble(x -> x).toArray(),
                cost);
    }

    private boolean isLeaf(int value) {
        return values.get(value).operands().isEmpty();
    }
}
