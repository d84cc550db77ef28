package mcap.game;

/** The totals of a block of consecutive users: their weighted energy, and the two longest times on their devices. */
final class UserBlock {
    /** The number of users in a block, where a game has enough users to be divided into blocks. */
    static final int SIZE = 64;

    double energyCost;
    int slowestUser;
    double slowestTime;
    double runnerUpTime;

    void addUp(Option[] chosen, int from, int to) {
        energyCost = 0;
        slowestTime = 0;
        runnerUpTime = 0;
        for (int user = from; user < to; user++) {
            energyCost += chosen[user].energyCost();
            double time = chosen[user].isLocal() ? chosen[user].fixedTime() : 0;
            if (time > slowestTime) {
                runnerUpTime = slowestTime;
                slowestTime = time;
                slowestUser = user;
            } else if (time > runnerUpTime) {
                runnerUpTime = time;
            }
        }
    }
}
