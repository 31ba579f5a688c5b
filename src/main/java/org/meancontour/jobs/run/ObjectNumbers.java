package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.engine.link.Track;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;

/** Keeps the number in the name of an unnamed object while others come and go. */
public final class ObjectNumbers {
    private static final Pattern NUMBERED = Pattern.compile("object (\\d{1,7})( @[zt]\\d+.*)?");

    /** By what tells a key from any other. */
    private final Map<String, Integer> numbers = new HashMap<>();

    /** Learns from outlines that an earlier run has named. */
    public void learn(List<Annotation> annotations, ImageGrid grid) {
        for (Annotation each : annotations) {
            Matcher name = NUMBERED.matcher(each.name);
            if (name.matches() && name.group(2) != null) {
                String keys = each.provenance.keys + " " + KeyIds.of(each.region, each.position.on(grid));
                Arrays.stream(keys.trim().split(" ", -1))
                        .forEach(key -> numbers.putIfAbsent(key, Integer.parseInt(name.group(1))));
            }
        }
    }

    /** New objects get the lowest numbers that nothing has had. */
    List<Integer> assign(List<Track> objects) {
        Set<Integer> used = new HashSet<>(numbers.values());
        Set<Integer> given = new HashSet<>();
        List<Integer> assigned = new ArrayList<>();
        int next = 1;
        for (int i = 0; i < objects.size(); i++) {
            int number = KeyIds.known(objects.get(i)).stream()
                    .map(numbers::get)
                    .filter(each -> each != null && !given.contains(each))
                    .findFirst()
                    .orElse(0);
            while (number == 0) {
                number = used.add(next) ? next : 0;
                next++;
            }
            given.add(number);
            assigned.add(number);
        }
        for (int i = 0; i < objects.size(); i++) {
            for (String key : KeyIds.of(objects.get(i))) {
                numbers.put(key, assigned.get(i));
            }
        }
        return assigned;
    }
}
