/**
 * Internal: takes linked objects through the steps Blend and Settle, and measures them.
 *
 * <p>{@code GapFilling} makes a {@code FilledStrand} of each strand, which {@code GuidedFilling} may reshape by the
 * image. Keys and strands make a {@code FilledObject}, which {@code NeighbourFitting} settles with the others, and
 * whose {@code SurfaceMesh} gives its {@code SolidMeasures}.
 */
package org.meancontour.stack;
