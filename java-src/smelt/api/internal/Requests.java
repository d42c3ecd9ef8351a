package smelt.api.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smelt.algebra.Rational;
import smelt.runtime.Errors;
import smelt.runtime.Job;
import smelt.runtime.Limit;
import smelt.runtime.Route;
import smelt.runtime.SmeltException;

/** Runs a request that is given as a map, as a job with the timeout and the limits that the map sets. */
final class Requests {
    private static final List<String> JOB_KEYS = List.of("timeout", "limits");

    private Requests() {}

    /** The request may have the keys of a system, those of a job, and {@code ownKeys}. */
    static <T> T run(@Nullable Object request, List<String> ownKeys, Route route, Function<Data, T> work) {
        Data data = Data.of("problem", request)
                .withKeys(Stream.of(SystemSpec.KEYS, ownKeys, JOB_KEYS)
                        .flatMap(List::stream)
                        .toList());
        long timeout = data.get("timeout")
                .map(value -> value.number("a number of seconds, 0 or more", seconds -> seconds.signum() >= 0))
                .map(seconds -> seconds.multiply(Rational.of(1_000_000_000))
                        .floor()
                        .min(BigInteger.valueOf(Long.MAX_VALUE))
                        .longValue())
                .orElse(Long.MAX_VALUE);
        Map<Limit, Integer> limits = new EnumMap<>(Limit.class);
        data.get("limits").ifPresent(given -> {
            given.withKeys(Arrays.stream(Limit.values()).map(Limit::key).toList());
            Arrays.stream(Limit.values())
                    .forEach(limit -> given.get(limit.key())
                            .ifPresent(value -> limits.put(limit, value.integer("a positive integer below 2^31", 1))));
        });
        return Job.of(timeout, data.value().hashCode(), limits, route).run(() -> {
            try {
                return work.apply(data);
            } catch (SmeltException known) {
                throw known;
            } catch (RuntimeException bug) {
                SmeltException report = Errors.internal(bug.toString());
                report.initCause(bug);
                throw report;
            }
        });
    }

    static <T> T run(@Nullable Object request, List<String> ownKeys, Function<Data, T> work) {
        return run(request, ownKeys, Route.AUTOMATIC, work);
    }
}
