package mcap.solve;

import mcap.game.Strategy;

/** One best response: who moved, what it saved, and the system cost after it. */
public record Step(int user, Strategy from, Strategy to, double gain, double cost) {}
