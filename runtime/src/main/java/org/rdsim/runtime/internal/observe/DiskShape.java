package org.rdsim.runtime.internal.observe;

import org.rdsim.model.Model;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;

/** Where a disk lies in the world. Its normal runs along its cylinder. */
public record DiskShape(Vector3 center, Vector3 normal, double radius) {
    public static DiskShape of(Surface.Disk disk, Model model) {
        for (Surface surface : model.surfaces()) {
            if (surface instanceof Surface.Cylinder cylinder && cylinder.name().equals(disk.cylinder())) {
                Vector3 axis = cylinder.to().minus(cylinder.from()).unit();
                Vector3 center = cylinder.from().plus(axis.times(disk.at()));
                return new DiskShape(Home.wrapped(model.world(), center), axis, cylinder.radius());
            }
        }
        throw new IllegalArgumentException("no cylinder " + disk.cylinder());
    }
}
