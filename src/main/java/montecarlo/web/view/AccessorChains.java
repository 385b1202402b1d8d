package montecarlo.web.view;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates the commonest template expressions, such as {@code field.input().name()}, by direct calls. OGNL, which gets
 * all the others, looks each method up again at every call, and that took an eighth of a page's time.
 */
final class AccessorChains implements IStandardVariableExpressionEvaluator {
    private static final Pattern CHAIN = Pattern.compile("\\w+(\\.\\w+\\(\\))*");

    private final IStandardVariableExpressionEvaluator general;
    private final Map<String, List<String>> chains = new ConcurrentHashMap<>();
    private final Map<Class<?>, Map<String, Optional<Method>>> accessors = new ConcurrentHashMap<>();

    AccessorChains(IStandardVariableExpressionEvaluator general) {
        this.general = general;
    }

    @Override
    public @Nullable Object evaluate(
            IExpressionContext context,
            IStandardVariableExpression expression,
            StandardExpressionExecutionContext how) {
        List<String> names = chains.computeIfAbsent(
                expression.getExpression(),
                text -> CHAIN.matcher(text).matches()
                        ? List.of(text.replace("()", "").split("\\."))
                        : List.of());
        if (names.isEmpty()
                || expression.getUseSelectionAsRoot()
                || how.getPerformTypeConversion()
                || !context.containsVariable(names.get(0))) {
            return general.evaluate(context, expression, how);
        }
        Object value = context.getVariable(names.get(0));
        for (String name : names.subList(1, names.size())) {
            Optional<Method> accessor = value == null ? Optional.empty() : accessor(value.getClass(), name);
            if (accessor.isEmpty()) {
                return general.evaluate(context, expression, how);
            }
            try {
                value = accessor.get().invoke(value);
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(expression.getExpression(), failure);
            }
        }
        return value;
    }

    /** The JDK's own collections are closed to reflection, so those are called through their interface. */
    private Optional<Method> accessor(Class<?> type, String name) {
        return accessors
                .computeIfAbsent(type, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(
                        name,
                        key -> Stream.<Class<?>>of(type, Collection.class)
                                .filter(owner -> owner.isAssignableFrom(type))
                                .flatMap(owner -> Stream.of(owner.getMethods()))
                                .filter(method -> method.getName().equals(name)
                                        && method.getParameterCount() == 0
                                        && method.trySetAccessible())
                                .findFirst());
    }
}
