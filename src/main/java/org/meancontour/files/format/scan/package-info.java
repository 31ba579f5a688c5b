/** Internal: the volumes of medical imaging, which lie somewhere in a scanner: NIfTI and NRRD. */
package org.meancontour.files.format.scan;
