/**
 * Internal: keeps objects that were computed one by one apart, in touch or within each other, as
 * they were drawn.
 *
 * <p>Two drawn regions have a {@code Relation}. {@code Packing} makes the computed regions of a
 * plane keep theirs: {@code Nesting} moves each into its host, and a {@code Partition} shares out
 * what several claim, the {@code Tissue} that none does, and each {@code Seam} that has opened.
 */
package org.meancontour.packing;
