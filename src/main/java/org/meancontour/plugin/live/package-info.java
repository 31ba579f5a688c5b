/** Internal: the window Live Contours. */
package org.meancontour.plugin.live;
