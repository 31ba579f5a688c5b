/** Internal: ImageJ ROIs, zips and label images to and from geometry; tables, pictures, meshes. */
package org.meancontour.io;
