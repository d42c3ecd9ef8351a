package smelt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import clojure.java.api.Clojure;
import clojure.lang.IFn;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Reports each clojure.test var under test/clojure as a test. The property {@code namespace} picks some by name. */
class ClojureTest {
    @TestFactory
    Stream<DynamicTest> vars() {
        Clojure.var("clojure.core", "require").invoke(Clojure.read("smelt.test-runner"));
        IFn failures = Clojure.var("smelt.test-runner", "failures");
        List<?> vars =
                (List<?>) Clojure.var("smelt.test-runner", "test-vars").invoke(System.getProperty("namespace", ""));
        assertFalse(vars.isEmpty());
        return vars.stream()
                .map(test -> DynamicTest.dynamicTest(test.toString(), () -> assertEquals("", failures.invoke(test))));
    }
}
