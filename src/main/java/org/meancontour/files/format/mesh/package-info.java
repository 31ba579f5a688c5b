/** Internal: surfaces. */
package org.meancontour.files.format.mesh;
