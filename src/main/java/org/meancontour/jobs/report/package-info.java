/**
 * Internal: a result as tables, figures, label planes and meshes. {@code Report} gives all of them.
 */
package org.meancontour.jobs.report;
