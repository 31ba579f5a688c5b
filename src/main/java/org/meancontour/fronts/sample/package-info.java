/** Internal: the synthetic samples. */
package org.meancontour.fronts.sample;
