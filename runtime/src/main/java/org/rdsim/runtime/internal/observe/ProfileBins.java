package org.rdsim.runtime.internal.observe;

import java.util.List;
import org.rdsim.model.Model;
import org.rdsim.model.Observer;
import org.rdsim.model.internal.layout.Layout;

/** Equal bins along an axis or of the distance from a point. An edge belongs to the bin above it, if there is one. */
final class ProfileBins implements Bins {
    private final Observer.Profile profile;
    private final Model model;
    private final Layout layout;
    private final Zone zone;
    private final double width;

    ProfileBins(Observer.Profile profile, Model model, Layout layout) {
        this.profile = profile;
        this.model = model;
        this.layout = layout;
        zone = Zone.named(profile.within(), model, layout.tolerance());
        width = (profile.to() - profile.from()) / profile.bins();
    }

    @Override
    public String name() {
        return profile.name();
    }

    @Override
    public int count() {
        return profile.bins();
    }

    @Override
    public int of(int surface, double x, double y, double z) {
        double at;
        if (profile.coordinate() instanceof Observer.Along along) {
            at = along.axis() == 0 ? x : along.axis() == 1 ? y : z;
        } else {
            at = Zone.distance(((Observer.Around) profile.coordinate()).point(), x, y, z);
        }
        double slack = layout.tolerance();
        if (at < profile.from() - slack || at > profile.to() + slack || !zone.contains(surface, x, y, z)) {
            return -1;
        }
        return Math.min(count() - 1, (int) ((at - profile.from() + slack) / width));
    }

    @Override
    public List<String> coordinates() {
        return List.of(
                profile.coordinate() instanceof Observer.Along along
                        ? List.of("x", "y", "z").get(along.axis())
                        : "r");
    }

    @Override
    public int leading() {
        return 1;
    }

    @Override
    public double[] center(int bin) {
        return new double[] {profile.from() + (bin + 0.5) * width};
    }

    @Override
    public double[] sizes() {
        Home home = new Home(model, layout, profile.of(), zone);
        double[] sizes = new double[count()];
        double whole = sizeBelow(home, count());
        double below = sizeBelow(home, 0);
        for (int bin = 0; bin < sizes.length; bin++) {
            double next = sizeBelow(home, bin + 1);
            boolean onlyRounding = next - below <= 1e-9 * next + 1e-14 * whole;
            sizes[bin] = onlyRounding ? 0 : next - below;
            below = next;
        }
        home.sites().forEach((surface, site) -> {
            int bin = of(surface, site.x(), site.y(), site.z());
            if (bin >= 0) {
                sizes[bin]++;
            }
        });
        return sizes;
    }

    private double sizeBelow(Home home, int edge) {
        double limit = profile.from() + edge * width;
        return profile.coordinate() instanceof Observer.Along along
                ? home.sizeBelow(along.axis(), limit, edge == count())
                : home.sizeWithin(((Observer.Around) profile.coordinate()).point(), limit);
    }

    @Override
    public boolean fitExponential() {
        return profile.fitExponential();
    }
}
