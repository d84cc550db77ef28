package mcap.game;

/**
 * What a profile means for one user.
 *
 * @param time when its task is done
 * @param cost its own cost: its weighted energy plus the round time
 * @param regret what its best move would save it
 */
public record UserOutcome(Option option, Share share, double time, double cost, double regret) {
    public Strategy strategy() {
        return option.strategy();
    }

    public double energy() {
        return option.energy();
    }

    public boolean canGain() {
        return regret > 0;
    }

    public double uploadTime() {
        return spent(option.uplinkRoot(), share.uplink());
    }

    /** The time on the device, on the CAP's processor, or on the way to, in and back from the cloud. */
    public double computeTime() {
        return option.fixedTime() + spent(option.cyclesRoot(), share.cpu());
    }

    public double downloadTime() {
        return spent(option.downlinkRoot(), share.downlink());
    }

    private static double spent(double demandRoot, double rate) {
        return rate == 0 ? 0 : demandRoot * demandRoot / rate;
    }
}
