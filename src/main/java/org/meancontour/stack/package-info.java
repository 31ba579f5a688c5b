/**
 * Internal: links key outlines into objects, fills the slices between them, and measures them.
 *
 * <p>{@code Linking} sorts {@code Key}s into a {@code Track} per object, with a {@code Gap} between
 * linked keys. {@code Filling} takes each gap apart into {@code Junction}s, the parts that belong
 * together, after {@code Opening} has closed any C that faces a ring. A junction crosses its gap as
 * a {@code Passage}: one {@code Motion} of the whole, and within it a {@code Strand} for each ring,
 * whose points each follow a {@code Course}. {@code Split} cuts a trunk into a piece per branch,
 * and what has no partner is a {@code Taper}. Keys and filled slices make a {@code Solid}, whose
 * {@code Surface} gives its {@code Measures}.
 */
package org.meancontour.stack;
