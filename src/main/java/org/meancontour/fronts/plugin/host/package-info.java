/** Internal: the running ImageJ, with its log, ROI Manager, overlays, recorder and screen. */
package org.meancontour.fronts.plugin.host;
