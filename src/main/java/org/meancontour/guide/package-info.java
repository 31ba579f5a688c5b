/**
 * Internal: what the pixels say of the slices between two keys.
 *
 * <p>{@code Crops} reads the part of each slice that a gap needs. {@code CarriedKeys} takes each
 * key along the image's {@code Flow} to the other, and {@code Appearance} learns from the keys what
 * the object looks like. {@code GapGuide} weighs both against the fill without an image, and {@code
 * EdgeTest} tells whether the image shows the object at all.
 */
package org.meancontour.guide;
