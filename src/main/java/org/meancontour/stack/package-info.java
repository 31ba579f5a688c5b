/** Internal: links key outlines into objects, fills the slices between them, and measures them. */
package org.meancontour.stack;
