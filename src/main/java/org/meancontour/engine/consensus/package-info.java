/** Internal: matches experts' outlines into objects, averages them, and measures agreement. */
package org.meancontour.engine.consensus;
