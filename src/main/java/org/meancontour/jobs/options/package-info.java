/**
 * Internal: every option, defined once, and the immutable settings that they make. An option is a
 * field of one group of {@code Settings}, and the line that reads it from an {@code OptionReader}.
 */
package org.meancontour.jobs.options;
