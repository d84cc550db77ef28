package mcap.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mcap.solve.Solution;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllocatorTest {
    private static final double RELATIVE = 1e-9;

    @Test
    void oneUserGetsEverythingAndTakesTheSumOfItsThreeTimes() {
        Option user = new Option(0, 0, Strategy.atCap(0), 0, 0, Math.sqrt(40), Math.sqrt(10), Math.sqrt(35), 0);
        Capacity capacity = new Capacity(20, 10, 30, 5);

        assertThat(new Allocator().finishTime(capacity, new Option[] {user}, 1)).isCloseTo(2 + 1 + 7, within(1e-13));
        assertThat(new Allocator().shares(capacity, new Option[] {user}, 1)).containsExactly(new Share(20, 10, 5));
    }

    @Test
    void aBindingTotalIsSplitAsTheRootsOfTheDemands() {
        Option user = new Option(0, 0, Strategy.cloudVia(0), 0, 0, 3, 1, 0, 5);

        Share share = new Allocator()
                .shares(new Capacity(8, 8, 8, 1), new Option[] {user}, 1)
                .get(0);

        assertThat(share.uplink()).isCloseTo(6, within(1e-13));
        assertThat(share.downlink()).isCloseTo(2, within(1e-13));
        assertThat(share.cpu()).isZero();
    }

    @Property(tries = 1500, seed = "1")
    void sharesMeetTheKktConditions(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 8, 1, Math.floorMod(seed, 7)));
        Option[] members = new GameState(game, Solution.Plain.random(game, seed).profile()).members(0);
        Capacity capacity = game.capacity(0);
        double time = new Allocator().finishTime(capacity, members, members.length);
        List<Share> shares = new Allocator().shares(capacity, members, members.length);

        for (int n = 0; n < members.length; n++) {
            UserOutcome user = new UserOutcome(members[n], shares.get(n), time, 0, 0);
            assertThat(user.uploadTime() + user.computeTime() + user.downloadTime())
                    .isCloseTo(time, within(RELATIVE * time));
        }
        double up = shares.stream().mapToDouble(Share::uplink).sum();
        double down = shares.stream().mapToDouble(Share::downlink).sum();
        double cpu = shares.stream().mapToDouble(Share::cpu).sum();
        assertThat(List.of(
                        up / capacity.uplink(),
                        down / capacity.downlink(),
                        (up + down) / capacity.total(),
                        cpu / capacity.cpu()))
                .allMatch(use -> use <= 1 + 1e-12);
        if (members.length > 0) {
            assertThat(dualValue(capacity, members, shares)).isCloseTo(time, within(1e-7 * time));
        }
    }

    /**
     * Reads the multipliers off the shares, by stationarity: λ_i a_i / u_i² is the uplink's price, here 1, and likewise
     * for the others. Any multipliers bound the time from below, so reaching it proves the shares optimal.
     */
    private static double dualValue(Capacity capacity, Option[] members, List<Share> shares) {
        double[] rootWeights = new double[members.length];
        double downRoot = 0;
        double cpuRoot = 0;
        for (int n = 0; n < members.length; n++) {
            Share share = shares.get(n);
            rootWeights[n] = share.uplink() / members[n].uplinkRoot();
            downRoot = share.downlink() > 0 ? rootWeights[n] * members[n].downlinkRoot() / share.downlink() : downRoot;
            cpuRoot = share.cpu() > 0 ? rootWeights[n] * members[n].cyclesRoot() / share.cpu() : cpuRoot;
        }
        double downPrice = downRoot * downRoot;
        double upFirst = capacity.usableUplink()
                + downPrice * Math.min(capacity.downlink(), capacity.total() - capacity.usableUplink());
        double downFirst = downPrice * capacity.usableDownlink()
                + Math.min(capacity.uplink(), capacity.total() - capacity.usableDownlink());
        double value = -Math.max(upFirst, downFirst) - cpuRoot * cpuRoot * capacity.cpu();
        double weights = 0;
        for (int n = 0; n < members.length; n++) {
            Option member = members[n];
            double claim = member.uplinkRoot() + downRoot * member.downlinkRoot() + cpuRoot * member.cyclesRoot();
            value += rootWeights[n] * (2 * claim + rootWeights[n] * member.fixedTime());
            weights += rootWeights[n] * rootWeights[n];
        }
        return value / weights;
    }
}
