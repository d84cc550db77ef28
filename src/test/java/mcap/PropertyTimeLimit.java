package mcap;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * The time limit of every property test, which JUnit's own does not reach. A property cannot leave jqwik's thread, so one
 * that hangs ends the whole run, with its name and its stack.
 */
public final class PropertyTimeLimit implements AroundPropertyHook {
    private static final long MINUTES = 5;

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Thread tested = Thread.currentThread();
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        clock.schedule(
                () -> {
                    AssertionError late =
                            new AssertionError(context.extendedLabel() + " took over " + MINUTES + " minutes");
                    late.setStackTrace(tested.getStackTrace());
                    late.printStackTrace();
                    System.exit(1);
                },
                MINUTES,
                TimeUnit.MINUTES);
        try {
            return property.execute();
        } finally {
            clock.shutdownNow();
        }
    }
}
