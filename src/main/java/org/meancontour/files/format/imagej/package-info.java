/** Internal: ImageJ's ROIs, in files and in memory, and its tables, overlays and images. */
package org.meancontour.files.format.imagej;
