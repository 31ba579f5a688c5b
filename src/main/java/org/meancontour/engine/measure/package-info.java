/** The step Measure: surfaces and volumes of filled objects, their agreement, and how far a fill can be trusted. */
package org.meancontour.engine.measure;
