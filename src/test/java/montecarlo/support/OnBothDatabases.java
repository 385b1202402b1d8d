package montecarlo.support;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import montecarlo.store.Database;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Runs a test that takes a {@link Database} twice: on a new SQLite one and on a new PostgreSQL one. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "on {0}")
@ArgumentsSource(OnBothDatabases.Fresh.class)
public @interface OnBothDatabases {
    /** JUnit closes each database after its test. */
    final class Fresh implements ArgumentsProvider {
        @Override
        public Stream<Arguments> provideArguments(ParameterDeclarations parameters, ExtensionContext context)
                throws IOException {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "db");
            return Stream.of(
                    Arguments.of(Named.of("SQLite", Database.inFolder(folder))),
                    Arguments.of(Named.of("PostgreSQL", Database.at(Postgres.newDatabase()))));
        }
    }
}
