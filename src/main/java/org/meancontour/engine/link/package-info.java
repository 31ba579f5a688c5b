/**
 * Internal: the step Link.
 *
 * <p>{@code KeyLinking} sorts {@code Key}s into {@code Track}s. Each {@code Gap} of an object holds {@code
 * Strand}s: parts that cross it together, or that end in it. {@code DrawnSlices} says which slices were drawn whole.
 * Those are linked by {@code WholeLinks}, and their ends shaped by {@code AreaProfiles}; keys that were drawn object by
 * object are linked by their labels, or by {@code GeometricLinks}.
 */
package org.meancontour.engine.link;
