/** Immutable points, outlines and regions, and indexes for finding them. */
package org.meancontour.model.geometry;
