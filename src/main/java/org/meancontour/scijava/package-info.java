/**
 * Public: Mean Contour for Fiji scripts, as a SciJava service and two commands without menu
 * entries. Nothing else refers to this package, so plain ImageJ works without SciJava.
 */
package org.meancontour.scijava;
