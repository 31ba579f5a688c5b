/** Internal: CVAT's XML, for images and for video. */
package org.meancontour.files.format.cvat;
