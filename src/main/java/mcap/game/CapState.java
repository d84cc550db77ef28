package mcap.game;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One CAP in a {@link GameState}: who is there, and when they finish. */
final class CapState {
    /** With fewer users than this, the exact allocation is about as quick as a tangent. */
    private static final int LEAST_FOR_TANGENT = 12;

    private final Capacity capacity;
    private final Allocator allocator;
    private final @Nullable CrowdSums crowd;

    /** Sorted by user, so that a profile has exactly the same cost whichever moves led to it. */
    private Option[] members = new Option[4];

    private Option[] scratch = new Option[5];
    private int count;
    private double time;
    private @Nullable CapTangent tangent;

    CapState(Capacity capacity, Allocator allocator, @Nullable CrowdSums crowd) {
        this.capacity = capacity;
        this.allocator = allocator;
        this.crowd = crowd;
    }

    double time() {
        return time;
    }

    @Nullable
    CapTangent tangent() {
        return tangent;
    }

    Option[] members() {
        return Arrays.copyOf(members, count);
    }

    void clear() {
        count = 0;
    }

    void join(Option option) {
        if (count == members.length) {
            members = Arrays.copyOf(members, 2 * count);
            scratch = new Option[2 * count + 1];
        }
        int place = placeOf(option.user());
        System.arraycopy(members, place, members, place + 1, count++ - place);
        members[place] = option;
    }

    void leave(Option option) {
        int place = placeOf(option.user());
        System.arraycopy(members, place + 1, members, place, --count - place);
    }

    /** Computes the time again after users with an index from {@code from} to {@code to - 1} have joined or left. */
    void retime(int from, int to) {
        if (crowd != null) {
            for (int block = from / UserBlock.SIZE; block * UserBlock.SIZE < to; block++) {
                crowd.setBlock(block, members, placeOf(block * UserBlock.SIZE), placeOf((block + 1) * UserBlock.SIZE));
            }
            tangent = crowd.retime();
            if (tangent != null) {
                time = tangent.time();
                return;
            }
        }
        time = allocator.finishTime(capacity, members, count);
        tangent = count < LEAST_FOR_TANGENT ? null : allocator.tangent(members, count);
    }

    /** The CAP's time after one member has left and one option has joined. Either may be null, which means none. */
    double timeAfter(@Nullable Option leaving, @Nullable Option joining) {
        double summed = crowd == null ? Double.NaN : crowd.timeAfter(leaving, joining);
        if (!Double.isNaN(summed)) {
            return summed;
        }
        int size = 0;
        for (int n = 0; n < count; n++) {
            if (leaving == null || members[n].user() != leaving.user()) {
                scratch[size++] = members[n];
            }
        }
        if (joining != null) {
            scratch[size++] = joining;
        }
        return allocator.finishTime(capacity, scratch, size);
    }

    /** The number of members that come before a user. */
    private int placeOf(int user) {
        int low = count > 0 && members[count - 1].user() < user ? count : 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (members[middle].user() < user) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
