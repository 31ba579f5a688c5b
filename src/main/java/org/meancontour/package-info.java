/**
 * Mean Contour's public API: {@link org.meancontour.MeanContour} for Java and scripts, and {@link
 * org.meancontour.Macros} for macros. With {@code org.meancontour.scijava} it stays compatible in
 * every later release. All other packages are internal.
 */
package org.meancontour;
