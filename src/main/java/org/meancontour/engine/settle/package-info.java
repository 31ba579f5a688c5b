/**
 * Internal: the step Settle. It keeps objects that were computed one by one apart, in touch or within each other, as
 * they were drawn.
 *
 * <p>Two drawn regions have a {@code Relation}. {@code Settling} makes the computed regions of a plane keep theirs: one
 * {@code Partition} shares out by depth what several claim, and the {@code Tissue} that none does.
 */
package org.meancontour.engine.settle;
