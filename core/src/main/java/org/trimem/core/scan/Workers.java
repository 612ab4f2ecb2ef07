package org.trimem.core.scan;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does independent jobs on cells that are in hand. A job must not scan, or hand out jobs itself. */
public interface Workers {
    /** The caller does them all. */
    Workers NONE = new Workers() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> job) {
            return IntStream.range(0, count).mapToObj(job).toList();
        }
    };

    /** The results of that many jobs, in their order. */
    <T> List<T> map(int count, IntFunction<T> job);

    /** Runs jobs that leave their results in places of their own. */
    default void run(int count, IntConsumer job) {
        map(count, number -> {
            job.accept(number);
            return number;
        });
    }

    /** The result for each of those items, in their order. */
    default <S, T> List<T> map(List<S> items, Function<S, T> job) {
        return map(items.size(), number -> job.apply(items.get(number)));
    }
}
