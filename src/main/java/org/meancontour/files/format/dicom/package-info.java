/** Internal: DICOM structure sets of radiotherapy, and the series of images that they lie on. */
package org.meancontour.files.format.dicom;
