/** Internal: outlines as JSON: QuPath's GeoJSON, and COCO. */
package org.meancontour.files.format.json;
