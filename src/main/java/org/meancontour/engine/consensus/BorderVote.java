package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/**
 * Keeps the borders that most experts drew, whatever they numbered the regions between them. Neighbouring faces are
 * joined by average linkage, the surest first, while two of their places are likely to be in one region of an expert's.
 */
final class BorderVote {
    /** In pixels: a leftover that is narrower is a sliver between borders, and no region. */
    private static final double SLIVER = 4;

    /** For each face, its region from 0, or {@link Ballot#NOTHING}. */
    final int[] owners;

    int count;

    private final Ballot ballot;
    private final DisjointSets joined;
    private final List<Cluster> clusters = new ArrayList<>();
    private final PriorityQueue<Border> borders = new PriorityQueue<>();

    /** Faces that were joined. */
    private static final class Cluster {
        /** For each expert, the area that has each of their votes. */
        final List<Map<Integer, Double>> areas = new ArrayList<>();

        final Set<Integer> neighbours = new TreeSet<>();
        double area;

        /** The width of its widest face. */
        double width;

        double judged(int expert) {
            return Lists.sum(areas.get(expert).values(), each -> each);
        }
    }

    private static final class Border implements Comparable<Border> {
        final int first;
        final int second;
        final double likeness;

        /** The areas on both sides, which tell whether the likeness is still true, and break ties. */
        final double area;

        Border(int first, int second, double likeness, double area) {
            this.first = first;
            this.second = second;
            this.likeness = likeness;
            this.area = area;
        }

        @Override
        public int compareTo(Border other) {
            return likeness != other.likeness
                    ? Double.compare(other.likeness, likeness)
                    : Double.compare(other.area, area);
        }
    }

    BorderVote(Ballot ballot, int needed) {
        this.ballot = ballot;
        int size = ballot.votes.length;
        joined = new DisjointSets(size);
        Lists.indices(size).forEach(face -> clusters.add(cluster(face)));
        for (int face = 1; face < size; face++) {
            for (int next : clusters.get(face).neighbours) {
                offer(face, next);
            }
        }
        int experts = ballot.weights.length;
        double least = 1 - ((needed > 0 ? needed : Math.floorDiv(experts, 2) + 1) - 0.5) / experts;
        while (!borders.isEmpty()) {
            Border border = borders.remove();
            int a = joined.find(border.first);
            int b = joined.find(border.second);
            if (a != b && clusters.get(a).area + clusters.get(b).area != border.area) {
                offer(a, b);
            } else if (a != b
                    && (border.likeness > least
                            || (border.likeness > 0 && Math.min(leftover(a), leftover(b)) < SLIVER))) {
                join(a, b);
            }
        }
        owners = new int[size];
        for (List<Integer> set : joined.sets()) {
            int owner = set.get(0) == 0 || isBackground(clusters.get(set.get(0))) ? Ballot.NOTHING : count++;
            set.forEach(face -> owners[face] = owner);
        }
    }

    private Cluster cluster(int face) {
        Cluster cluster = new Cluster();
        cluster.area = face == 0 ? 0 : ballot.faces.area(face);
        for (int vote : ballot.votes[face]) {
            cluster.areas.add(new HashMap<>(
                    vote == Ballot.ABSTAINS ? Collections.emptyMap() : Collections.singletonMap(vote, cluster.area)));
        }
        Arrays.stream(ballot.faces.neighbours(face)).filter(next -> next > 0).forEach(cluster.neighbours::add);
        cluster.width = face == 0 ? 0 : ballot.faces.width(face);
        return cluster;
    }

    /** The width of a cluster, or infinity if it is most of a region of most experts', however thin that is. */
    private double leftover(int root) {
        Cluster cluster = clusters.get(root);
        int whole = 0;
        for (Map<Integer, Double> own : cluster.areas) {
            whole += own.entrySet().stream()
                            .anyMatch(vote -> vote.getKey() >= 0
                                    && 2 * vote.getValue()
                                            > ballot.outlines
                                                    .get(vote.getKey())
                                                    .region
                                                    .area())
                    ? 1
                    : 0;
        }
        return 2 * whole > cluster.areas.size() ? Double.POSITIVE_INFINITY : cluster.width;
    }

    private void offer(int a, int b) {
        borders.add(new Border(
                a, b, likeness(clusters.get(a), clusters.get(b)), clusters.get(a).area + clusters.get(b).area));
    }

    /** The chance that an expert who judged a place of each cluster has both in one region. */
    private double likeness(Cluster a, Cluster b) {
        double same = 0;
        double judged = Double.MIN_NORMAL;
        for (int expert = 0; expert < ballot.weights.length; expert++) {
            Map<Integer, Double> other = b.areas.get(expert);
            same += ballot.weights[expert]
                    * Lists.sum(
                            a.areas.get(expert).entrySet(),
                            vote -> vote.getValue() * other.getOrDefault(vote.getKey(), 0.0));
            judged += ballot.weights[expert] * a.judged(expert) * b.judged(expert);
        }
        return same / judged;
    }

    private void join(int a, int b) {
        joined.join(a, b);
        Cluster kept = clusters.get(Math.min(a, b));
        Cluster gone = clusters.get(Math.max(a, b));
        kept.area += gone.area;
        kept.width = Math.max(kept.width, gone.width);
        for (int expert = 0; expert < kept.areas.size(); expert++) {
            Map<Integer, Double> own = kept.areas.get(expert);
            gone.areas.get(expert).forEach((vote, area) -> own.merge(vote, area, Double::sum));
        }
    }

    private boolean isBackground(Cluster cluster) {
        double lead = 0;
        for (int expert = 0; expert < cluster.areas.size(); expert++) {
            lead += ballot.weights[expert]
                    * (2 * cluster.areas.get(expert).getOrDefault(Ballot.NOTHING, 0.0) - cluster.judged(expert));
        }
        return lead >= 0;
    }
}
