package mcap.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mcap.text.Numbers;

/** A result with the time that it took, by the clock and on its thread's processor. The two differ on a busy machine. */
record Timed<T>(T result, double millis, double cpuMillis) {
    static <T> Timed<T> once(Supplier<T> work) {
        long cpuBegan = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long began = System.nanoTime();
        T result = work.get();
        return new Timed<>(
                result,
                (System.nanoTime() - began) / 1e6,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuBegan) / 1e6);
    }

    /** The middle one of three runs. */
    static <T> Timed<T> median(Supplier<T> work) {
        return Stream.generate(() -> once(work))
                .limit(3)
                .sorted(Comparator.comparingDouble(Timed::cpuMillis))
                .toList()
                .get(1);
    }

    @Override
    public String toString() {
        return Numbers.readable(millis) + " ms (CPU " + Numbers.readable(cpuMillis) + ")";
    }
}
