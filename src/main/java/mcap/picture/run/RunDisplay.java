package mcap.picture.run;

import mcap.draw.Picture;
import mcap.picture.map.MapPicture;
import mcap.picture.shares.SharesPicture;
import mcap.replay.Moment;

/** The two ways to show a run: who is where, or who gets what. */
public enum RunDisplay {
    MAP,
    SHARES;

    public Picture picture(Moment moment, double progress) {
        return this == MAP ? MapPicture.of(moment, progress) : SharesPicture.of(moment, progress);
    }

    public RunDisplay other() {
        return this == MAP ? SHARES : MAP;
    }
}
