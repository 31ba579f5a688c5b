/** Internal: pairs files into images, runs a job on each, and writes all of its outputs or none. */
package org.meancontour.files.batch;
