package mcap.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Catches the first Ctrl+C, so that a command can write what it has; a second ends the process as usual. A shutdown
 * hook would not do, because Java 2D cannot be relied on while the JVM shuts down. {@code sun.misc.Signal} is reached
 * by reflection, since the compiler's warning about it cannot be suppressed.
 */
final class CtrlCHandler implements AutoCloseable {
    private volatile boolean pressed;
    private volatile @Nullable Object previous;

    private CtrlCHandler() {}

    static CtrlCHandler watch() {
        CtrlCHandler interrupt = new CtrlCHandler();
        Consumer<Object> onSignal = signal -> {
            interrupt.close();
            interrupt.pressed = true;
        };
        interrupt.previous = install(type -> MethodHandleProxies.asInterfaceInstance(
                type,
                MethodHandles.publicLookup()
                        .unreflect(Consumer.class.getMethod("accept", Object.class))
                        .bindTo(onSignal)));
        return interrupt;
    }

    boolean isPressed() {
        return pressed;
    }

    @Override
    public void close() {
        Object handler = previous;
        if (handler != null) {
            previous = null;
            install(type -> handler);
        }
    }

    @FunctionalInterface
    private interface Handler {
        Object as(Class<?> type) throws ReflectiveOperationException;
    }

    /** Returns the handler that was in place, or null on a JVM that does not let us have the signal. */
    private static @Nullable Object install(Handler handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> type = Class.forName("sun.misc.SignalHandler");
            return signal.getMethod("handle", signal, type)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler.as(type));
        } catch (ReflectiveOperationException unavailable) {
            return null;
        }
    }
}
