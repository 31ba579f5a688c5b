/** Internal: masks, label images and pictures. */
package org.meancontour.files.format.raster;
