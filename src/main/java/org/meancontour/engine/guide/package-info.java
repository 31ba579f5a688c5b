/**
 * Internal: what the pixels say of the slices between two keys, or between a key and a slice without the object.
 *
 * <p>{@code Crops} reads the part of each slice that a gap needs. Its {@code GapEvidence} has the {@code
 * CarriedKeys}, taken along the image's {@code Flow}, and the {@code Appearance} learnt from the keys. {@code
 * GapGuide} turns that into {@code SliceCues}, which {@code Weighing} sets against the fill without an image.
 * {@code EdgeTest} tells whether the image shows the object at all.
 */
package org.meancontour.engine.guide;
