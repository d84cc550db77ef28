package mcap.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives map positions to the users and CAPs of a Table II draw. The draw's channels are pinned, so positions change no
 * result. Each user is put near the CAP to which its channel is best, so that it stays in range of that CAP if the
 * channels are unpinned later.
 */
final class DrawLayout {
    private static final int MOST_USERS_IN_A_RING = 60;
    private static final int MOST_CAPS_IN_A_RING = 12;

    /** Small enough that every user in the ring has every CAP in range. */
    private static final double RING_WIDTH_METRES = 110;

    private static final double RING_HEIGHT_METRES = 55;

    /** The ring has a gap at the top, of this angle to either side, so that the lines to the cloud can pass. */
    private static final double OPENING = 0.16;

    private static final int RING_PIECES = 200;
    private static final double[] RING_LENGTHS = ringLengths();
    private static final double CAP_SPACING_METRES = 170;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private DrawLayout() {}

    static Scenario arrange(Scenario draw) {
        List<Cap> caps = draw.caps();
        int[] homes =
                draw.users().stream().mapToInt(user -> bestCap(user, caps)).toArray();
        return homes.length <= MOST_USERS_IN_A_RING && caps.size() <= MOST_CAPS_IN_A_RING
                ? ring(draw, homes)
                : clusters(draw, homes);
    }

    /**
     * Puts the users in a ring around the CAPs. Any user may pick any CAP, and so no line has to cross another user.
     */
    private static Scenario ring(Scenario draw, int[] homes) {
        int count = draw.caps().size();
        List<Cap> caps = IntStream.range(0, count)
                .mapToObj(j -> {
                    double angle = Math.PI * (2 * j + 1) / count;
                    double reach = count == 1 ? 0 : count == 2 ? 0.42 : 0.55;
                    return draw.caps()
                            .get(j)
                            .at(east(angle, reach), north(angle, count == 3 ? 0.3 : count <= 6 ? 0.8 * reach : reach));
                })
                .toList();
        List<Integer> order = IntStream.range(0, homes.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> homes[i]))
                .toList();
        List<User> users = new ArrayList<>(draw.users());
        for (int seat = 0; seat < order.size(); seat++) {
            double angle = angleAt((seat + 0.5) / order.size());
            users.set(order.get(seat), users.get(order.get(seat)).at(east(angle, 1), north(angle, 1)));
        }
        return draw.withPlaces(caps, users);
    }

    /** Puts the CAPs in rows, and each CAP's users in a spiral around it. */
    private static Scenario clusters(Scenario draw, int[] homes) {
        int count = draw.caps().size();
        int columns = count <= 3 ? Math.max(1, count) : (int) Math.ceil(Math.sqrt(2.0 * count));
        List<Cap> caps = IntStream.range(0, count)
                .mapToObj(j -> draw.caps()
                        .get(j)
                        .at(CAP_SPACING_METRES * (j % columns), CAP_SPACING_METRES * -Math.floorDiv(j, columns)))
                .toList();
        int[] sizes = new int[Math.max(1, count)];
        IntStream.of(homes).forEach(home -> sizes[home]++);
        int[] seated = new int[sizes.length];
        List<User> users = new ArrayList<>();
        for (int home : homes) {
            int turn = seated[home]++;
            double radius = Math.sqrt(35 * 35 + (78 * 78 - 35 * 35) * (turn + 0.5) / sizes[home]);
            double angle = GOLDEN_ANGLE * turn + 0.9;
            Cap centre = caps.isEmpty() ? new Cap("origin", 0, 0) : caps.get(home);
            users.add(draw.users()
                    .get(users.size())
                    .at(
                            tenths(centre.x() + radius * StrictMath.cos(angle)),
                            tenths(centre.y() + radius * StrictMath.sin(angle))));
        }
        return draw.withPlaces(caps, users);
    }

    private static int bestCap(User user, List<Cap> caps) {
        int best = 0;
        double bestEfficiency = 0;
        for (int j = 0; j < caps.size(); j++) {
            Link link = user.link(caps.get(j).id());
            if (!link.forbidden() && link.values().get(Parameter.UPLINK_EFFICIENCY) > bestEfficiency) {
                best = j;
                bestEfficiency = link.values().get(Parameter.UPLINK_EFFICIENCY);
            }
        }
        return best;
    }

    /** The angle at which this fraction of the ring's length is reached, counterclockwise from the top. */
    private static double angleAt(double part) {
        double length = part * RING_LENGTHS[RING_PIECES];
        int piece = 0;
        while (RING_LENGTHS[piece + 1] < length) {
            piece++;
        }
        return angleOf(piece + (length - RING_LENGTHS[piece]) / (RING_LENGTHS[piece + 1] - RING_LENGTHS[piece]));
    }

    private static double[] ringLengths() {
        double[] lengths = new double[RING_PIECES + 1];
        for (int piece = 0; piece < RING_PIECES; piece++) {
            double angle = angleOf(piece + 0.5);
            // The map usually shows the ring flatter than it is, which would crowd the users at its left and right
            // ends. So lengths are measured on a flatter ring.
            lengths[piece + 1] = lengths[piece]
                    + StrictMath.hypot(
                            RING_WIDTH_METRES * StrictMath.cos(angle),
                            0.8 * RING_HEIGHT_METRES * StrictMath.sin(angle));
        }
        return lengths;
    }

    private static double angleOf(double piece) {
        return OPENING + 2 * (Math.PI - OPENING) * piece / RING_PIECES;
    }

    private static double east(double angle, double reach) {
        return tenths(-reach * RING_WIDTH_METRES * StrictMath.sin(angle));
    }

    private static double north(double angle, double reach) {
        return tenths(reach * RING_HEIGHT_METRES * StrictMath.cos(angle));
    }

    /** Adding 0 turns −0 into 0, which is what a saved file gives back. */
    private static double tenths(double metres) {
        return Math.rint(10 * metres) / 10 + 0.0;
    }
}
