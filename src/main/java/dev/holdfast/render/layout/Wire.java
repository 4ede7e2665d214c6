package dev.holdfast.render.layout;

import dev.holdfast.model.Link;
import dev.holdfast.model.Point;
import dev.holdfast.model.Rect;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A link as drawn: level and upright segments. */
public record Wire(Link link, List<Point> path, Heads heads) {
    public enum Heads {
        NONE,
        AT_END,
        BOTH
    }

    public Rect bounds() {
        return path.stream()
                .map(point -> Rect.between(point, point))
                .reduce(Rect::union)
                .orElseThrow();
    }

    public Point nearest(Point point) {
        return IntStream.range(1, path.size())
                .mapToObj(i -> Rect.between(path.get(i - 1), path.get(i)).nearest(point))
                .min(Comparator.comparingDouble(point::distance))
                .orElseThrow();
    }

    public double distance(Point point) {
        return nearest(point).distance(point);
    }

    /** Both directions of a two-way link. */
    public List<Link> links() {
        return heads == Heads.BOTH ? List.of(link, link.reversed()) : List.of(link);
    }
}
