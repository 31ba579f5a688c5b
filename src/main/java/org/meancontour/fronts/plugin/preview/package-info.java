/** Internal: a result that is kept drawn on an image while the ROIs change. */
package org.meancontour.fronts.plugin.preview;
