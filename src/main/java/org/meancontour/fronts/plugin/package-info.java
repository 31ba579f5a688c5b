/**
 * Internal: the menu commands, and a run within ImageJ. Menu names and macro options are public.
 */
package org.meancontour.fronts.plugin;
