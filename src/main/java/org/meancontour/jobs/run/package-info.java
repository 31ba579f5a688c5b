/** Internal: each job, as a function from annotations and settings to a result. */
package org.meancontour.jobs.run;
