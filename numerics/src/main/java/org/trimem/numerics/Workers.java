package org.trimem.numerics;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does independent jobs on values that are in hand. A job must not scan a table, or hand out jobs itself. */
public interface Workers {
    /** The caller does them all. */
    Workers NONE = new Workers() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> job) {
            return IntStream.range(0, count).mapToObj(job).toList();
        }

        @Override
        public void share(long steps, Part work) {
            work.run(0, 1);
        }
    };

    /** A job of fewer multiplications than this takes little longer than handing it to another thread. */
    int LEAST_STEPS = 400_000;

    /** Enough to keep several cores level. */
    int MOST_PARTS = 16;

    /** One of some parts of a piece of work, whose result must not depend on how many they are. */
    interface Part {
        void run(int part, int parts);
    }

    /** The results of that many jobs, in their order. */
    <T> List<T> map(int count, IntFunction<T> job);

    /** Runs jobs that leave their results in places of their own. */
    default void run(int count, IntConsumer job) {
        map(count, number -> {
            job.accept(number);
            return number;
        });
    }

    /** Runs work of about that many multiplications, in as many parts as pay. */
    default void share(long steps, Part work) {
        int parts = (int) Math.min(MOST_PARTS, steps / LEAST_STEPS);
        if (parts > 1) {
            run(parts, part -> work.run(part, parts));
        } else {
            work.run(0, 1);
        }
    }

    /** The result for each of those items, in their order. */
    default <S, T> List<T> map(List<S> items, Function<S, T> job) {
        return map(items.size(), number -> job.apply(items.get(number)));
    }
}
