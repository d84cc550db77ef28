package mcap.picture.shares;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mcap.game.Allocator;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Share;
import mcap.game.Strategy;

/**
 * Who is at one site under a profile, what each gets, and when the site finishes. A site is a CAP, or all the devices.
 * Unlike a whole outcome, this is cheap enough to work out for every frame of an animation.
 */
record SiteShares(double time, SortedMap<Integer, Portion> users) {
    record Portion(Option option, Share share) {}

    /** @param site a CAP's index, or {@link Strategy#NO_CAP} for the devices */
    static SiteShares of(Game game, Profile profile, int site) {
        Option[] members = IntStream.range(0, game.userCount())
                .filter(user -> profile.get(user).cap() == site)
                .mapToObj(user -> game.option(user, profile.get(user)))
                .toArray(Option[]::new);
        SortedMap<Integer, Portion> users = new TreeMap<>();
        if (site == Strategy.NO_CAP) {
            Arrays.stream(members).forEach(member -> users.put(member.user(), new Portion(member, Share.NONE)));
            return new SiteShares(
                    Arrays.stream(members).mapToDouble(Option::fixedTime).max().orElse(0), users);
        }
        Allocator allocator = new Allocator();
        List<Share> shares = allocator.shares(game.capacity(site), members, members.length);
        for (int n = 0; n < members.length; n++) {
            users.put(members[n].user(), new Portion(members[n], shares.get(n)));
        }
        return new SiteShares(allocator.finishTime(game.capacity(site), members, members.length), users);
    }
}
