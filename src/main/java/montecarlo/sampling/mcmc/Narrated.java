package montecarlo.sampling.mcmc;

import java.util.function.Consumer;
import montecarlo.sampling.chain.Kernel;
import org.jspecify.annotations.Nullable;

/** A kernel that can report each thing that it does. Listening changes no draw. */
public abstract class Narrated implements Kernel {
    @Nullable
    Consumer<Event> listener;

    public final void listen(Consumer<Event> events) {
        listener = events;
    }
}
