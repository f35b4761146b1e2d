package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.geometry.Image;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RadiatingInterval;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/** A bulk particle near a sheet that binds it or a wall that absorbs it: a disc × a radiating interval. */
final class FlatInteraction extends Composite {
    /** The particle's height is at most this part of its room. */
    private static final double HORIZON = 0.6;

    /** The sheet's normal on the particle's side. */
    private final Vec up = new Vec();

    FlatInteraction(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        Image image = shop.terrain.reactiveSheet;
        if (image == null || !(image.piece() instanceof Sheet sheet)) {
            return false;
        }
        double height = image.offset(particle, shop.way).dot(sheet.normal);
        start = sheet.isWall() ? Math.max(0, height) : Math.abs(height);
        if (start > HORIZON * shop.around.room) {
            return false;
        }
        double room = Math.min(shop.around.room, shop.terrain.roomAbove(image, particle));
        if (start > HORIZON * room || room < LEAST_STEPS * particle.kind.stepLength) {
            return false;
        }
        first = particle;
        contact = arena.contacts.surface(particle.kind, sheet);
        RadiatingInterval interval = contact.intervals().fit(start + 0.65 * room);
        double length = interval.length();
        double farthest = Math.max(start, length - start);
        double radius = Math.sqrt(room * room - farthest * farthest);
        up.setScaled(sheet.normal, height < 0 && !sheet.isWall() ? -1 : 1);
        shop.spot.copy(particle).addScaled(up, length / 2 - start);
        arena.space.wrap(shop.spot);
        arena.shells.enclose(particle, shop.spot, sheet.normal, radius, length / 2);
        setFreeMotion(sheet, particle.kind.diffusion, 0, radius);
        return launch(sheet.isWall() ? EventKind.WALL_INTERACTION : EventKind.PLANAR_INTERACTION, interval, 0, length);
    }

    @Override
    void place(double height, Vec sideways, double age) {
        arena.tracer.fold(first, sideways, first.kind.homes);
        first.addScaled(up, Math.max(height, arena.space.skin) - start);
    }
}
