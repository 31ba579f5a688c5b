/** Internal: the immutable values that every format becomes, and that the jobs read and make. */
package org.meancontour.model.drawing;
