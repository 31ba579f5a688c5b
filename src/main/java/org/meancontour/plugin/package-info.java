/**
 * Internal: the menu commands, dialogs and live window. Menu names and macro options are public.
 */
package org.meancontour.plugin;
