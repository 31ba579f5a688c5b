/** Internal: masks, label images and pictures. */
package org.meancontour.format.raster;
