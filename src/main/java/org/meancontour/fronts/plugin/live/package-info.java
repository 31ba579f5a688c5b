/** Internal: the window Live Contours. */
package org.meancontour.fronts.plugin.live;
