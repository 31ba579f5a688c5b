/** Internal: the report of a whole study, as one page of HTML. {@code Study} gathers the images, and writes the page. */
package org.meancontour.files.study;
