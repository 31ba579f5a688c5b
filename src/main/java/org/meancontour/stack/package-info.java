/**
 * Internal: links key outlines into objects, fills the slices between them, and measures them.
 *
 * <p>{@code KeyLinking} sorts {@code Key}s into {@code KeyedObject}s, with a {@code Gap} between
 * linked keys. {@code GapFilling} takes each gap apart into {@code LinkedParts}. They cross it on a
 * {@code PartPath}: one {@code PartMotion} of the whole, and within it a {@code RingPath} for each
 * ring, whose points each follow a {@code PointPath}. What has no partner is a {@code Taper}. Keys
 * and filled slices make a {@code FilledObject}, which {@code NeighbourFitting} fits to the others,
 * and whose {@code SurfaceMesh} gives its {@code SolidMeasures}.
 */
package org.meancontour.stack;
