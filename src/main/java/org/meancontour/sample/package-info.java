/** Internal: the synthetic samples. */
package org.meancontour.sample;
