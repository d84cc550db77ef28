package mcap.game;

/** What a run of users adds to a profile apart from the CAPs' times: their weighted energy and their slowest devices. */
final class UserBlock {
    /** The users in a block of a crowd. */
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
