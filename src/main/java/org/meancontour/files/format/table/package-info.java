/** Internal: tables. */
package org.meancontour.files.format.table;
