package mcap.solve;

import mcap.game.Strategy;

/**
 * One user's change of strategy within a step.
 *
 * @param gainAlone what the user would have saved had nobody else moved
 * @param gain what it did save
 */
public record Move(int user, Strategy from, Strategy to, double gainAlone, double gain) {}
