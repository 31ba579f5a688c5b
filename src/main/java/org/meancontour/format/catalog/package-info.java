/** Internal: the one list of formats. */
package org.meancontour.format.catalog;
