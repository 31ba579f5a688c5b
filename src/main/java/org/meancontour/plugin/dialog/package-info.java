/** Internal: the dialogs that ask for options. */
package org.meancontour.plugin.dialog;
