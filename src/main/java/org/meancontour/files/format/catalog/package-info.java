/** Internal: the one list of formats. */
package org.meancontour.files.format.catalog;
