/**
 * Internal: takes linked objects through the steps Move, Blend and Settle.
 *
 * <p>{@code GapFilling} makes a {@code FilledStrand} of each strand, which {@code GuidedFilling} may reshape by the
 * image. Keys and strands make a {@code Solid}, which {@code NeighbourFitting} settles with the others.
 */
package org.meancontour.engine.stack;
