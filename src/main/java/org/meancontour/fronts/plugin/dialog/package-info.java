/** Internal: the dialogs that ask for options. */
package org.meancontour.fronts.plugin.dialog;
