/** Internal: immutable outlines and regions in pixels; their repair, overlap and distances. */
package org.meancontour.geometry;
