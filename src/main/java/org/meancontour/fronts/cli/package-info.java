/** Internal: the command line. Its arguments and exit statuses are public; its classes are not. */
package org.meancontour.fronts.cli;
