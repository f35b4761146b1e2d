package org.rdsim.runtime.internal.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Locale;
import org.rdsim.model.Model;
import org.rdsim.model.Species;
import org.rdsim.model.Surface;
import org.rdsim.model.World;
import org.rdsim.runtime.internal.observe.DiskShape;

/** The first line of a trajectory. */
final class TrajectoryHeader {
    private TrajectoryHeader() {}

    /** Ends with the bracket that opens the frames. */
    static String of(Model model, long run, double every) {
        String whole = Json.document("rdsim-trajectory", "", json -> {
            json.name("run").value(run);
            Json.number(json.name("every"), every);
            Json.vector(
                    json.name("world").beginObject().name("size"), model.world().size());
            json.name("boundary").beginArray();
            for (World.Boundary boundary : model.world().boundary()) {
                json.value(boundary.name().toLowerCase(Locale.ROOT));
            }
            json.endArray().endObject().name("surfaces").beginArray();
            for (Surface surface : model.surfaces()) {
                surface(json.beginObject().name("name").value(surface.name()), surface, model);
                json.endObject();
            }
            json.endArray().name("species").beginArray();
            json.setSerializeNulls(false);
            for (Species species : model.species()) {
                Json.number(
                        json.beginObject().name("name").value(species.name()).name("radius"), species.radius());
                json.name("home").value(species.home()).name("color").value(species.color());
                json.endObject();
            }
            json.endArray().name("frames").beginArray().endArray();
        });
        return whole.substring(0, whole.length() - "]}".length());
    }

    private static void surface(JsonWriter json, Surface surface, Model model) throws IOException {
        json.name("type");
        if (surface instanceof Surface.Plane plane) {
            Json.vector(json.value("plane").name("corner"), plane.corner());
            Json.vector(json.name("u"), plane.u());
            Json.vector(json.name("v"), plane.v());
        } else if (surface instanceof Surface.Box box) {
            Json.vector(json.value("box").name("from"), box.from());
            Json.vector(json.name("to"), box.to());
        } else if (surface instanceof Surface.Cylinder cylinder) {
            Json.vector(json.value("cylinder").name("from"), cylinder.from());
            Json.vector(json.name("to"), cylinder.to());
            Json.number(json.name("radius"), cylinder.radius());
        } else if (surface instanceof Surface.Disk disk) {
            DiskShape shape = DiskShape.of(disk, model);
            json.value("disk").name("cylinder").value(disk.cylinder());
            Json.vector(json.name("center"), shape.center());
            Json.vector(json.name("normal"), shape.normal());
            Json.number(json.name("radius"), shape.radius());
        }
    }
}
