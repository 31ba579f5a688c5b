/** Internal: what any long computation needs, namely threads, progress, caching and refusal. */
package org.meancontour.model.work;
