/** Internal: keys that were painted in side views: finding them, and correcting a fill by them. */
package org.meancontour.engine.view;
