package mcap.picture;

import mcap.chart.Picture;
import mcap.replay.Moment;

/** The two ways to show a run: who is where, or who gets what. */
public enum RunDisplay {
    MAP,
    SHARES;

    Picture picture(Moment moment, double progress) {
        return this == MAP ? MapPicture.of(moment, progress) : SharesPicture.of(moment, progress);
    }

    public RunDisplay other() {
        return this == MAP ? SHARES : MAP;
    }
}
