/** Internal: tables. */
package org.meancontour.format.table;
