/** Internal: surfaces. */
package org.meancontour.format.mesh;
