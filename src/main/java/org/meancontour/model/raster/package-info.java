/** Regions as values on a grid, and back: scanlines, distance maps and level sets. */
package org.meancontour.model.raster;
