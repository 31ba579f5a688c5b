/** The overlay kernel, and what is built on it: set operations, overlaps, and valid outlines from computed curves. */
package org.meancontour.model.overlay;
