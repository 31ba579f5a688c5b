/** Internal: what all fronts share, namely one set of options and one call per job. */
package org.meancontour.job;
