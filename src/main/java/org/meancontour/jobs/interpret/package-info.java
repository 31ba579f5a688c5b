/** Works out which outlines a job can use, and what each one is: its plane, object, class and expert. */
package org.meancontour.jobs.interpret;
